package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The row that points at this one by type and key: the other side of {@link MorphTo}.
 *
 * <pre><code>
 * &#64;MorphOne("subject") &#64;Nullable Image cover();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MorphOne {
  /** The prefix of the other type's components {@code <prefix>Type} and {@code <prefix>Id}. */
  String value();
}
