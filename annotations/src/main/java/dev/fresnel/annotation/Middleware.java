package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns an annotation of your own into field middleware. Put that annotation on a field, or on a
 * type to apply it to the type's fields. Middleware runs in the order in which the annotations are
 * written, starting with those on the type.
 *
 * <p>The class has exactly one method that is not private. The method takes a {@code Next<V>} and
 * returns a {@code V}. If {@code V} is a scalar or enum type, the middleware works on fields of
 * that type. If it is a type variable, the middleware works on all fields. The method can also take
 * {@link Attribute} values and the same parameters as a {@link Field} method. Its GraphQL arguments
 * are added to the field.
 *
 * <pre><code>
 * &#64;Middleware(Shouting.class)
 * &#64;interface Shout {}
 *
 * class Shouting {
 *   static String apply(Next&lt;String&gt; next, &#64;Default("1") int marks) {
 *     return next.get() + "!".repeat(marks);
 *   }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface Middleware {
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();
}
