package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes an argument or input field through your own method before it is used. On an annotation of
 * yours, it makes that annotation do so. Transformers run in written order, and never see null.
 *
 * <p>The class has one method that is not private. Its first parameter is the value, and gives the
 * GraphQL type; it may also take the {@code Viewer}, {@link Context} values and {@link Attribute}
 * values. On a list, one that takes an element is applied to each.
 *
 * <pre><code>
 * &#64;Query &#64;Nullable Album album(&#64;Eq &#64;Transform(Base36.class) int albumId);
 *
 * class Base36 {
 *   static int decode(String text) { return Integer.parseInt(text, 36); }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.ANNOTATION_TYPE,
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Transform {
  /** The class. One that needs constructor arguments becomes a parameter of the schema factory. */
  Class<?> value();
}
