package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps a field's value for a while, by parent, arguments, locale and the viewer's roles. A value
 * for which the viewer was asked is kept for that viewer alone, and one for which a {@link Context}
 * value was asked is not kept. Guards, policies and middleware still run each time.
 *
 * <p>It is cleared when a generated write, or a {@link ClearsCache} mutation, changes the parent's
 * type, the type that the field reads, or one of {@code clearedBy}.
 *
 * <pre><code>
 * &#64;Field &#64;Cached(seconds = 300, clearedBy = Review.class)
 * static double popularity(&#64;With int albumId, Handle handle) { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Cached {
  /** How long a value is kept. */
  int seconds();

  /** Further table types whose changes clear it. */
  Class<?>[] clearedBy() default {};
}
