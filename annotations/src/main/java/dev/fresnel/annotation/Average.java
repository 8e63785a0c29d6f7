package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The mean of a component over a relation or a table; null over no rows. It takes what {@link
 * Count} takes.
 *
 * <pre><code>
 * &#64;Average("reviews.stars") &#64;Nullable Double rating();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Average {
  /** {@code relation.component}, by Java names; the component alone on a root field. */
  String value();

  /** The table type, for a root field. */
  Class<?> of() default void.class;
}
