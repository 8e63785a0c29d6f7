package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a record to a table or view, and its components to columns. Without {@link GraphQLType}, the
 * record is not in the schema, but rules, scopes and relations can still use it.
 *
 * <p>A record without an {@link Id} is read-only. It has no look-up by key, cursors or global id.
 *
 * <p>On an interface, together with {@link Discriminator}, it stores all types that implement the
 * interface in one table.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table("albums")
 * record Album(&#64;Id int albumId, String title) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Table {
  /**
   * The table's name, without its {@link #schema()}; by default the snake case of the Java name.
   */
  String value() default "";

  /** The database schema that holds the table; by default the connection's. */
  String schema() default "";
}
