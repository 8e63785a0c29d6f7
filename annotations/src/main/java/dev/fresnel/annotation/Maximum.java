package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The greatest value of a component over a relation or a table; null over no rows. It takes what
 * {@link Count} takes.
 *
 * <pre><code>
 * &#64;Query &#64;Maximum(value = "total", of = Invoice.class) &#64;Nullable BigDecimal largestInvoice();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Maximum {
  /** {@code relation.component}, by Java names; the component alone on a root field. */
  String value();

  /** The table type, for a root field. */
  Class<?> of() default void.class;
}
