package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field of the query root. Fresnel writes the resolver of an abstract method; a concrete one is
 * yours.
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
