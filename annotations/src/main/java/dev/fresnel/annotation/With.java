package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value of the parent, fetched for the whole batch: a component, a relation, an aggregate, or a
 * path to one through to-one relations. Row rules apply to it; guards and policies do not.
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
