package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a Java interface a GraphQL interface. Its fields are its abstract methods without
 * parameters, its {@link Field} methods, and the relations in its nested interfaces. The types that
 * implement it inherit these fields.
 *
 * <p>If all of those types are stored in tables, one SQL statement reads a list of the interface.
 *
 * <pre><code>
 * &#64;Interface
 * sealed interface Content permits Article, Page {
 *   String title();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Interface {}
