package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a boolean method that decides, for each parent, whether the viewer may read a field. The
 * method can take the same parameters as a {@link Field} method: the viewer, the parent, {@link
 * With} values, and the field's arguments by name. If it throws an exception, access is denied.
 *
 * <p>Clients cannot filter or sort by the field. On a type or a class of resolvers, the policy
 * applies to each of its fields.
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
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();

  /** The method's name, if the class has several that are not private. */
  String method() default "";

  /** Whether a denied field is null without an error. The field must be nullable. */
  boolean orNull() default false;
}
