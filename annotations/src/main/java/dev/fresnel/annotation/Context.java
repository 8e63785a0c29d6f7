package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter that receives the value of its type that was passed to {@code
 * Request.withContext}. If the request has no such value, the field fails, unless the parameter is
 * nullable.
 *
 * <pre><code>
 * &#64;Query
 * static String tenantName(&#64;Context Tenant tenant) { return tenant.name(); }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Context {}
