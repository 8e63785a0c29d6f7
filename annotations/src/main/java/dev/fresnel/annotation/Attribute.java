package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In the method of a {@link Middleware} or {@link Transform}: the element of the same name of the
 * annotation that called for it. It is a primitive, a string, an enum or an array of these.
 *
 * <pre><code>
 * static String apply(Next&lt;String&gt; next, &#64;Attribute int length) { ... }  // for &#64;Truncate(length = 80)
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Attribute {}
