package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter that receives one value of the parent: a component, a relation or an aggregate.
 * A path can go through to-one relations. Fresnel fetches the value for all parents at once.
 *
 * <p>Row rules apply to the value, but guards and policies do not.
 *
 * <pre><code>
 * &#64;Field
 * static boolean single(&#64;With int trackCount, &#64;With("artist.name") String artist) { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface With {
  /** The path, by Java names; by default the parameter's name. */
  String value() default "";
}
