package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the text column that holds the type of each row, when all types of an interface share one
 * {@link Table}. The column holds the {@link StoredAs} name of the type.
 *
 * <pre><code>
 * &#64;Interface &#64;Table &#64;Discriminator("kind")
 * sealed interface Staff permits Chef, Waiter {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Discriminator {
  /** The column's name. */
  String value();
}
