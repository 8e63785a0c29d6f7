package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Your own check of a whole {@link Input} record, once its fields are valid, or of a table's record
 * as a generated write has left it, before the commit.
 *
 * <p>The class has one method that is not private. It takes the record and then {@code Violations},
 * and may take the {@code Viewer}, the {@code Locale}, the {@code Handle} and {@link Context}
 * values.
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
  /** The class. One that needs constructor arguments becomes a parameter of the schema factory. */
  Class<?> value();
}
