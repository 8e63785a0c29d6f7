package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an enum sort and compare in the order in which its constants are declared, however they are
 * stored. Its filters gain {@code lessThan}, {@code between} and the other comparisons, and {@link
 * Minimum} and {@link Maximum} accept it. An enum without this annotation sorts by its stored
 * value.
 *
 * <pre><code>
 * &#64;Ranked enum Urgency { LOW, MEDIUM, HIGH }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Ranked {}
