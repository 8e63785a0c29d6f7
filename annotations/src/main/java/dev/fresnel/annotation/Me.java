package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A root field for the signed-in viewer's own row. For an anonymous viewer it is null, or {@code
 * UNAUTHENTICATED} if it is not nullable.
 *
 * <pre><code>
 * &#64;Query &#64;Me &#64;Nullable Account me();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Me {
  /** The component that holds the viewer's id; by default the key. */
  String value() default "";
}
