package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What the database holds for an enum constant (by default its name), or for a type in a
 * discriminator or morph column (by default its simple Java name).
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

  /** The stored number, for enum constants; then every constant has one. */
  int number() default Integer.MIN_VALUE;
}
