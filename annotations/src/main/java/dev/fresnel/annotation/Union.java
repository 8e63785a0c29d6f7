package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a Java interface a GraphQL union of the object types that implement it. If all of them are
 * stored in tables, one SQL statement reads a list of the union. Clients can filter and sort that
 * list by the fields that all types share.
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
