package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field that your own method resolves. An instance method of the record reads the whole row; a
 * static one reads only its {@link With} parameters. Outside the record, a {@link Parent} parameter
 * says which type gets the field.
 *
 * <p>Other parameters are arguments, except for {@link Context} values and the types {@code
 * Viewer}, {@code Handle}, {@code Locale}, {@code Selection} and {@code Errors}. The method returns
 * a value, an {@code Optional}, a collection, a {@code CompletionStage} of these, or a typed {@code
 * Select}.
 *
 * <pre><code>
 * &#64;Field
 * static String label(&#64;With String title, &#64;With("artist.name") String artist) {
 *   return artist + ": " + title;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Field {
  /** The type that gets the field, for a method outside it that takes no {@link Parent}. */
  Class<?> of() default void.class;
}
