package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a component, relation or enum value out of the schema, with its filters, sorts and inputs.
 * Your own code can still use it.
 *
 * <pre><code>
 * record Customer(&#64;Id int customerId, &#64;Hidden String passwordHash) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Hidden {}
