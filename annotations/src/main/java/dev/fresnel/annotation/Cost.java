package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how much a field adds to the cost of a query, each time it is resolved. The default is 1.
 *
 * <pre><code>
 * &#64;Field &#64;Cost(500) byte[] thumbnail() { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Cost {
  /** The cost; not negative. */
  int value();
}
