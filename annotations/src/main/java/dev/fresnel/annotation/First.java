package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a generated field that returns one row take the first of several matches. Without it,
 * several matches are an error.
 *
 * <pre><code>
 * &#64;Query &#64;First &#64;OrderBy("released desc") &#64;Nullable Album newest(&#64;Eq int artistId);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface First {}
