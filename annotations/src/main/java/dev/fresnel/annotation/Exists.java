package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Checks that a row with this value exists, and that the viewer may see it. Otherwise validation
 * fails. On a list, each element is checked.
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

  /** The component of that type to compare with. The default is its key. */
  String value() default "";
}
