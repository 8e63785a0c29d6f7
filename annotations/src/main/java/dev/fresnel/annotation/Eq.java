package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An argument of a generated field that keeps the rows whose component equals it. An optional
 * argument that is left out or null keeps all rows.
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
