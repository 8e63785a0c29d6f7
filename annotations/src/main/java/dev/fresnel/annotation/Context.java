package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value of your own that came with the request, found by its type: see {@code
 * Request.withContext}. It is an error for it to be missing, unless the parameter is nullable.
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
