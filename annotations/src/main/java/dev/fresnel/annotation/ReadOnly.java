package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A column that the database fills. It is never in an input, except as the key that finds a row.
 *
 * <pre><code>
 * record Album(&#64;Id &#64;ReadOnly int albumId, String title, &#64;ReadOnly Instant addedAt) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface ReadOnly {}
