package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a field with the smallest value of a component, over the rows of a relation or a table.
 * It is null if there are no rows. It supports the same filters and scopes as {@link Count}.
 *
 * <pre><code>
 * &#64;Minimum("albums.released") &#64;Nullable LocalDate debut();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Minimum {
  /**
   * The path {@code relation.component}, in Java names. On a root field, give only the component.
   */
  String value();

  /** The table type, for a root field. */
  Class<?> of() default void.class;
}
