package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On an interface with {@link Table}: the text column that says which implementer a row is. It
 * holds each implementer's {@link StoredAs} name.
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
