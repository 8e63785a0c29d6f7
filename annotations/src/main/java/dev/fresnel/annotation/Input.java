package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An input type, built through the record's canonical constructor.
 *
 * <pre><code>
 * &#64;Input
 * record Span(LocalDate from, &#64;Nullable LocalDate to) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Input {
  /**
   * Whether a client must send exactly one field ({@code @oneOf}). All components are then
   * nullable.
   */
  boolean oneOf() default false;
}
