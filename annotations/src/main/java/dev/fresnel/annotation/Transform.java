package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Passes an argument or input field through your own method before it is used. You can also put it
 * on an annotation of your own, which then applies the transformer. Transformers run in the order
 * in which they are written, and are never called with null.
 *
 * <p>The class has exactly one method that is not private. Its first parameter receives the value,
 * and determines the GraphQL type. The method can also take the {@code Viewer}, {@link Context}
 * values and {@link Attribute} values. If the value is a list and the method takes one element, it
 * is applied to each element.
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
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();
}
