package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A violation if another row has the value, whoever may see that row. Keep a unique index too: only
 * that holds against concurrent writes, which then get {@code CONFLICT}.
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

  /** That type's component; by default the one of the same name. */
  String value() default "";

  /** On a table: the other components that must be equal too. */
  String[] with() default {};
}
