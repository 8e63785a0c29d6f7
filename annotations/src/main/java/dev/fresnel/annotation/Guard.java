package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Admits only signed-in viewers, or only those with one of some roles. It guards a type wherever it
 * is reached, a field with its filters, sorts and aggregates, an optional argument or input field
 * when it is sent, or every field of a class of resolvers. Implementers inherit an interface's
 * guards.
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
  /** The roles, of which the viewer needs one; none admits all who are signed in. */
  String[] value() default {};

  /** Whether a denied field is null without an error. The field must be nullable. */
  boolean orNull() default false;
}
