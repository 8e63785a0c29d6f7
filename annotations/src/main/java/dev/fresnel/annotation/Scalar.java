package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a custom scalar. A record with one component has the form of that component, both in
 * JSON and in the database. If its constructor throws an exception, the value is refused. For any
 * other type, name a {@code ScalarCodec}, either on the type or where the type is used.
 *
 * <pre><code>
 * &#64;Scalar
 * record Email(String address) {}
 *
 * record Artist(&#64;Id int artistId, Email contact, &#64;Scalar(UriCodec.class) URI homepage) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.TYPE,
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Scalar {
  /** The {@code ScalarCodec}, which has a constructor without parameters. */
  Class<?> value() default void.class;

  /** The scalar's GraphQL name; by default the simple name of the Java type. */
  String name() default "";

  /** The address of the scalar's specification, for {@code @specifiedBy}. */
  String specifiedBy() default "";
}
