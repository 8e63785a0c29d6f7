package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a viewer read and write only the rows where this component equals the viewer's id. On
 * create, the component is set to the viewer's id. It is never taken from the input.
 *
 * <pre><code>
 * record Note(&#64;Id int noteId, &#64;Owner(except = "ADMIN") String authorId, String text) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Owner {
  /** Viewers with one of these roles can access all rows. */
  String[] except() default {};
}
