package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * How many rows a relation has, or a table. It takes {@link SearchBy}, scopes and argument filters.
 * One without parameters is itself a field of filters and sorts.
 *
 * <pre><code>
 * &#64;Count("tracks") int trackCount();
 * &#64;Query &#64;Count(of = Track.class) &#64;SearchBy int trackCount();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Count {
  /** The relation, by Java name. */
  String value() default "";

  /** The table type, for a root field. */
  Class<?> of() default void.class;
}
