package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a type, field, optional argument or class of resolvers in some schemas only. In the others
 * it is absent, from filters and sorts too, and so is every field that returns such a type.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table
 * record Customer(&#64;Id int customerId, String name, &#64;OnlyIn(Admin.class) String email) {}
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
public @interface OnlyIn {
  /** The {@link Schema} roots that have it. */
  Class<?>[] value();
}
