package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An interface type. Its abstract methods without parameters are its fields, with its {@link Field}
 * methods and the relations of its nested interfaces, which implementers inherit.
 *
 * <p>When every implementer is stored, a list of the interface is one mixed list in SQL.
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
