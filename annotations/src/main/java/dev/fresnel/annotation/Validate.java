package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names your own validator for a whole record. On an {@link Input} record, it runs after all fields
 * are valid. On a table record, it runs after a generated write and before the commit, and sees the
 * whole row as it is stored.
 *
 * <p>The class has exactly one method that is not private. The method takes the record and then
 * {@code Violations}. It can also take the {@code Viewer}, the {@code Locale}, the {@code Handle}
 * and {@link Context} values.
 *
 * <pre><code>
 * &#64;Input &#64;Validate(Forwards.class)
 * record Stay(LocalDate from, LocalDate to) {}
 *
 * class Forwards {
 *   static void check(Stay stay, Violations violations) {
 *     if (stay.to().isBefore(stay.from())) violations.add("to", "must not be before {0}", stay.from());
 *   }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Validate {
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();
}
