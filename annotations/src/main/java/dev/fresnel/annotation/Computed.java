package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a field whose value the database computes from a SQL expression. The field works
 * wherever a column does, except in inputs. Each {@code {name}} is checked by the compiler. It is a
 * component, another computed field or an aggregate, a path to one of these through to-one
 * relations, or a parameter of the method, which is bound.
 *
 * <pre><code>
 * interface Relations {
 *   &#64;Computed("{units} * {price}") BigDecimal total();
 *   &#64;Computed(value = "{name} || {suffix}", mysql = "CONCAT({name}, {suffix})")
 *   String label(String suffix);
 * }
 * </code></pre>
 *
 * <p>On a type with {@link Table}, it gives the query that returns the type's rows, which are
 * read-only. There, a {@code {name}} is an argument of the {@link Query} method that lists them.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Computed("SELECT * FROM best_sellers({year})")
 * record BestSeller(&#64;Id int bookId, long copies) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Computed {
  /** The SQL for each database that has none of its own. */
  String value() default "";

  /** The SQL for PostgreSQL. */
  String postgres() default "";

  /** The SQL for MariaDB, and for MySQL unless {@link #mysql()} is given. */
  String mariadb() default "";

  /** The SQL for MySQL, and for MariaDB unless {@link #mariadb()} is given. */
  String mysql() default "";

  /** The SQL for H2. */
  String h2() default "";

  /** The SQL for SQLite. */
  String sqlite() default "";
}
