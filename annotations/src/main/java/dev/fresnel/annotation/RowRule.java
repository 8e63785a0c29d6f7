package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A static method of a table type that says which rows a viewer reaches. The condition becomes part
 * of every statement on the table; several rules must all hold. It may take the {@code Viewer} and
 * {@link Context} values. A rule that throws denies.
 *
 * <pre><code>
 * &#64;RowRule
 * static Condition&lt;Post&gt; publishedOrMine(Viewer viewer) {
 *   return PostTable.PUBLISHED.equal(true).or(PostTable.AUTHOR_ID.isViewer(viewer));
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface RowRule {}
