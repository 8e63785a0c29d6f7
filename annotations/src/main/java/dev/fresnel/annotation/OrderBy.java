package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The order of a list when the client gives none. On a type, it orders every list of the type that
 * has no order of its own. On a to-one relation or with {@link First}, it picks the row: "the
 * latest of many".
 *
 * <pre><code>
 * &#64;HasOne &#64;OrderBy("invoiceDate desc") &#64;Nullable Invoice latestInvoice();
 * &#64;Query &#64;OrderBy({"artist.name", "released desc nulls last"}) List&lt;Album&gt; albums();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface OrderBy {
  /**
   * The clauses: a component, an aggregate or a path through relations, by Java names; then,
   * optionally, {@code asc} or {@code desc}, and {@code nulls first} or {@code nulls last}.
   */
  String[] value();
}
