package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a parameter of a generated field an argument that keeps only the rows whose component
 * equals it. If an optional argument is omitted or null, it does not filter. On a {@link Write}
 * update it is a condition, and on an upsert it finds the row in place of the key.
 *
 * <pre><code>
 * &#64;Query &#64;Nullable Album albumByTitle(&#64;Eq String title);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Eq {
  /** The component; by default the parameter's name. */
  String value() default "";
}
