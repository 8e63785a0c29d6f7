package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a text parameter a full-text search argument. A row matches if it contains all the words.
 * PostgreSQL and MariaDB use their full-text index. H2 and SQLite look for each word in the
 * columns.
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
   * A {@code SearchEngine} to use instead of the database's search. It returns ranked keys, and the
   * rows come in that order unless the client sends another.
   */
  Class<?> engine() default void.class;
}
