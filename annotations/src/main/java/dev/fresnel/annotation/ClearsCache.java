package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a mutation whose body you write. After it commits, Fresnel clears the {@link Cached} values
 * that depend on the given table types.
 *
 * <pre><code>
 * &#64;Mutation &#64;ClearsCache(Review.class)
 * static int purgeSpam(Handle handle) { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ClearsCache {
  /** The table types that the mutation changes. */
  Class<?>[] value();
}
