package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a number to its column instead of replacing the column's value. Put it on a parameter of a
 * {@link Write} update or upsert, or on a component of such a method's {@link Input}. Concurrent
 * increments are all kept. NULL counts as zero, and so does the column of a new row.
 *
 * <p>The constraints of the table's component check the sum. Those of the parameter check the
 * number that is added, which may be negative.
 *
 * <pre><code>
 * &#64;Mutation &#64;Write(UPDATE) Product restock(int productId, &#64;Increment int units);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Increment {}
