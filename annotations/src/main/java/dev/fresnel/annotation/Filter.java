package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An argument of a generated field that keeps the rows whose component compares with it as told. An
 * optional argument that is left out or null keeps all rows.
 *
 * <pre><code>
 * &#64;Query
 * List&lt;Track&gt; tracks(
 *     &#64;Filter(value = "genreId", is = IN) List&lt;Integer&gt; genres,
 *     &#64;Filter(value = "milliseconds", is = LESS_THAN) &#64;Nullable Integer shorterThan);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Filter {
  /** The component; by default the parameter's name. */
  String value() default "";

  /** The comparison. */
  Comparison is();

  /** The operators of {@code where}, with the same meanings. */
  enum Comparison {
    /** Equal to the argument. */
    EQUAL,
    /** Different, or NULL. */
    NOT_EQUAL,
    /** One of a list. */
    IN,
    /** None of a list, or NULL. */
    NOT_IN,
    /** Below the argument. */
    LESS_THAN,
    /** At most the argument. */
    LESS_THAN_OR_EQUAL,
    /** Above the argument. */
    GREATER_THAN,
    /** At least the argument. */
    GREATER_THAN_OR_EQUAL,
    /** Within an {@link Input} record of {@code min} and {@code max}, both included. */
    BETWEEN,
    /** Outside such a range, or NULL. */
    NOT_BETWEEN,
    /** Matches a pattern with {@code %} and {@code _}. */
    LIKE,
    /** Does not match the pattern, or NULL. */
    NOT_LIKE,
    /** Has the text in it. */
    CONTAINS,
    /** Begins with the text. */
    STARTS_WITH,
    /** Ends with the text. */
    ENDS_WITH,
    /** Equal in any letter case. */
    EQUAL_IGNORE_CASE,
    /** Has the text in it, in any letter case. */
    CONTAINS_IGNORE_CASE
  }
}
