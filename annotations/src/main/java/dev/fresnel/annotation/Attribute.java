package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter of a {@link Middleware} or {@link Transform} method that receives an element of
 * your annotation. The parameter has the same name as the element. Its type is a primitive, a
 * string, an enum or an array of these.
 *
 * <pre><code>
 * static String apply(Next&lt;String&gt; next, &#64;Attribute int length) { ... }  // for &#64;Truncate(length = 80)
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Attribute {}
