package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a boolean method decide, for each parent, whether a field is resolved. The method takes what
 * a {@link Field} method takes: the viewer, the parent, {@link With} values, and the field's
 * arguments by name. A policy that throws denies.
 *
 * <p>The field is left out of filters and sorts. On a type or a class of resolvers, the policy
 * holds for each of its fields.
 *
 * <pre><code>
 * &#64;HasMany &#64;Policy(value = Privacy.class, orNull = true) &#64;Nullable List&lt;Website&gt; links();
 *
 * class Privacy {
 *   static boolean allows(Viewer viewer, &#64;With boolean open) { return open || viewer.hasRole("ADMIN"); }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Policy {
  /** The class. One that needs constructor arguments becomes a parameter of the schema factory. */
  Class<?> value();

  /** The method's name, if the class has several that are not private. */
  String method() default "";

  /** Whether a denied field is null without an error. The field must be nullable. */
  boolean orNull() default false;
}
