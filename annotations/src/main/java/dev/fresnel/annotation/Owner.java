package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A viewer reaches only the rows where this component equals their id. On create it is filled from
 * the viewer, never from input.
 *
 * <pre><code>
 * record Note(&#64;Id int noteId, &#64;Owner(except = "ADMIN") String authorId, String text) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Owner {
  /** The roles that reach all rows. */
  String[] except() default {};
}
