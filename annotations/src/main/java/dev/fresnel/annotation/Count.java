package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a field with the number of rows in a relation or a table. It supports {@link SearchBy},
 * scopes and argument filters. If the method has no parameters, clients can also filter and sort by
 * it.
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
