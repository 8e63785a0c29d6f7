package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The rows whose foreign key points at this row.
 *
 * <pre><code>
 * &#64;HasMany List&lt;Track&gt; tracks();
 * &#64;HasMany(value = "depotCode", references = "code") List&lt;Van&gt; vans();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface HasMany {
  /**
   * The other type's foreign-key components, in the order of this type's key or of {@link
   * #references()}; by default {@code <this type>Id}.
   */
  String[] value() default {};

  /** This type's components that the foreign key points at; by default its key. */
  String[] references() default {};
}
