package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The rows that point at this one by type and key: the other side of {@link MorphTo}.
 *
 * <pre><code>
 * &#64;MorphMany("subject") List&lt;Comment&gt; comments();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MorphMany {
  /** The prefix of the other type's components {@code <prefix>Type} and {@code <prefix>Id}. */
  String value();
}
