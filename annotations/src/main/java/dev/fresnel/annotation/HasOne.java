package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The row whose foreign key points at this row. With {@link OrderBy}, the first of many.
 *
 * <pre><code>
 * &#64;HasOne &#64;Nullable Profile profile();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface HasOne {
  /**
   * The other type's foreign-key components, in the order of this type's key; by default {@code
   * <this type>Id}.
   */
  String[] value() default {};
}
