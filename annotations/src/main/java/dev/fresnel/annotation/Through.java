package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A relation to the rows at the end of a chain of relations, without duplicates. The method can
 * return one row (has-one-through) or a list (has-many-through).
 *
 * <pre><code>
 * &#64;Through({"albums", "tracks"}) List&lt;Track&gt; tracks();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Through {
  /** The relations to follow, by Java name. */
  String[] value();
}
