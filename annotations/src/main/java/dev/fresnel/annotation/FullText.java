package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A text argument that keeps the rows which hold all of its words. PostgreSQL and MariaDB use their
 * own full-text index; H2 and SQLite look for each word in the columns.
 *
 * <pre><code>
 * &#64;Query &#64;Paginate List&lt;Article&gt; search(&#64;FullText({"title", "body"}) String text);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface FullText {
  /** The text components to search. */
  String[] value() default {};

  /** PostgreSQL's text search configuration. */
  String language() default "simple";

  /**
   * A {@code SearchEngine} that supplies ranked keys instead. Its ranking is the order when the
   * client gives none.
   */
  Class<?> engine() default void.class;
}
