package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Like {@link Guard}, but restricts only generated writes, including nested ones. Put it on a table
 * type, a component or a relation. Even without it, a viewer may not write what they may not read.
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
  /**
   * The viewer needs one of these roles. If the list is empty, every signed-in viewer is allowed.
   */
  String[] value() default {};
}
