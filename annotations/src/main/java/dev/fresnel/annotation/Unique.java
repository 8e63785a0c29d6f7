package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Checks that no other row has this value, including rows that the viewer may not see. Otherwise
 * validation fails. Keep a unique index in the database too. Only the index can stop two concurrent
 * writes of the same value, and the write that loses gets {@code CONFLICT}.
 *
 * <pre><code>
 * record Account(&#64;Id int accountId, int teamId, &#64;Unique(with = "teamId") String handle) {}
 *
 * &#64;Input record Signup(&#64;Unique(of = Account.class) String handle) {}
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
public @interface Unique {
  /** The table type, for an argument or a component of an {@link Input}. */
  Class<?> of() default void.class;

  /** The component of that type to compare with. The default is the one with the same name. */
  String value() default "";

  /** On a table, the other components that form a unique combination together with this one. */
  String[] with() default {};

  /**
   * Whether {@link SoftDelete soft-deleted} rows leave their values free. Restoring a row then
   * checks its values again. The database's index must ignore those rows too.
   */
  boolean ignoreTrashed() default false;
}
