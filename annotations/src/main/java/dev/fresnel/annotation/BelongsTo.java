package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The row that this row's foreign key points at.
 *
 * <pre><code>
 * &#64;BelongsTo Artist artist();
 * &#64;BelongsTo("reportsTo") &#64;Nullable Employee manager();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface BelongsTo {
  /**
   * This type's foreign-key components, in the order of the other type's key; by default {@code
   * <method>Id}.
   */
  String[] value() default {};
}
