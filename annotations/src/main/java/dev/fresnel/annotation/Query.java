package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a field of the query root. If the method is abstract, Fresnel generates its
 * resolver. If it has a body, Fresnel calls it.
 *
 * <pre><code>
 * &#64;Query &#64;Nullable Album albumByTitle(&#64;Eq String title);
 * &#64;Query static String version() { return "1"; }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Query {}
