package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stores a record in a table or view: its components are the columns. Without {@link GraphQLType}
 * the table serves rules, scopes and relations, and stays out of the schema.
 *
 * <p>On an interface, with {@link Discriminator}, it stores all implementers in one table.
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
