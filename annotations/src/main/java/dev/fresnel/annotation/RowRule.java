package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method of a table type that returns the condition for the rows that a viewer can
 * see. The condition is added to every statement that Fresnel runs on the table. If there are
 * several rules, a row must pass all of them. The method can take the {@code Viewer} and {@link
 * Context} values. If it throws an exception, access is denied.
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
