package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Calls a {@link Field} method once for all parents. Its {@link Parent} and {@link With} parameters
 * are lists with an entry for each parent. It returns a list in the same order, or a map by parent.
 *
 * <pre><code>
 * &#64;Field &#64;Batch
 * List&lt;Integer&gt; stock(&#64;Parent List&lt;Album&gt; albums) { return warehouse.count(albums); }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Batch {}
