package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses the filter operators of one scalar or enum, throughout a schema.
 *
 * <pre><code>
 * &#64;Schema(operators = &#64;AllowedOperators(type = String.class, only = {"equal", "startsWith"}))
 * public interface Music {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface AllowedOperators {
  /** The Java type of the scalar or enum. A primitive and its boxed type count as the same type. */
  Class<?> type();

  /** The operators to keep, by their GraphQL names. */
  String[] only();
}
