package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The rows at the end of a chain of relations, each once. A method that returns one row is
 * has-one-through; a list is has-many-through.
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
