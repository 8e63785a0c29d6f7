package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Like {@link Guard}, for generated writes alone: on a table type, a component or a relation,
 * nested writes included. What a viewer may not read, they may not write either.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Crud &#64;WriteGuard
 * record Post(&#64;Id int postId, String text, &#64;WriteGuard("EDITOR") &#64;Nullable Boolean featured) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface WriteGuard {
  /** The roles, of which the viewer needs one; none admits all who are signed in. */
  String[] value() default {};
}
