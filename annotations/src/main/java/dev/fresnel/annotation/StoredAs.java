package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets the value that the database stores for an enum constant. The default is the constant's name.
 * On a type, it sets the value in a discriminator column, or in the type column of a polymorphic
 * relation. There the default is the type's simple Java name.
 *
 * <pre><code>
 * enum Status { &#64;StoredAs("D") DRAFT, &#64;StoredAs("P") PUBLISHED }
 * enum Level { &#64;StoredAs(number = 10) LOW, &#64;StoredAs(number = 20) HIGH }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface StoredAs {
  /** The stored text. */
  String value() default "";

  /** The stored number, for an enum constant. If one constant has a number, all must have one. */
  int number() default Integer.MIN_VALUE;
}
