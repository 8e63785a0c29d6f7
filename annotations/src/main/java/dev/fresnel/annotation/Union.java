package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A union of the object types that implement this Java interface. When all are stored, a list of
 * the union is one mixed list in SQL, filtered and sorted on the fields that they share.
 *
 * <pre><code>
 * &#64;Union
 * sealed interface Credit permits Person, Band {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Union {}
