package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Allows access only to signed-in viewers, or only to viewers who have one of the given roles.
 *
 * <p>On a type, it applies however the type is reached. On a field, it also protects the filters,
 * sorts and aggregates that use the field. On an optional argument or input field, it is checked
 * when the client sends a value. On a class of resolvers, it applies to every field. A type
 * inherits the guards of its interfaces.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Guard
 * record Employee(&#64;Id int employeeId, &#64;Guard({"HR", "ADMIN"}) &#64;Nullable BigDecimal salary) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.TYPE,
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Guard {
  /**
   * The viewer needs one of these roles. If the list is empty, every signed-in viewer is allowed.
   */
  String[] value() default {};

  /** Whether a denied field is null without an error. The field must be nullable. */
  boolean orNull() default false;
}
