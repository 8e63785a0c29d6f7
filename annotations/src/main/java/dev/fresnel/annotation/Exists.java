package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A violation unless a row that the viewer may see has the value, or each value of a list.
 *
 * <pre><code>
 * &#64;Input record Booking(&#64;Exists(of = Room.class) int roomId) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Exists {
  /** The table type. */
  Class<?> of();

  /** That type's component; by default its key. */
  String value() default "";
}
