package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes your own annotation field middleware. On a field, or on a type for all of its fields, such
 * annotations run in written order, the type's first.
 *
 * <p>The class has one method that is not private. It takes a {@code Next<V>} and returns a {@code
 * V}: either a scalar or enum type, which selects the fields that it fits, or a type variable,
 * which fits all. It may take what a {@link Field} method takes, and {@link Attribute} values; its
 * arguments are added to the field.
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
  /** The class. One that needs constructor arguments becomes a parameter of the schema factory. */
  Class<?> value();
}
