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
 * &#64;BelongsTo(value = "depotCode", references = "code") Depot depot();
 * &#64;BelongsTo(none = "0") &#64;Nullable Page parent();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface BelongsTo {
  /**
   * This type's foreign-key components, in the order of the other type's key or of {@link
   * #references()}; by default {@code <method>Id}.
   */
  String[] value() default {};

  /**
   * The other type's components that the foreign key points at; by default its key. No two rows may
   * have the same values in them.
   */
  String[] references() default {};

  /**
   * Stored values of the foreign key that mean "no row", as NULL does. For a composite foreign key,
   * they are values of its last component. If the component is not nullable, ending the relation
   * stores the first of them.
   */
  String[] none() default {};
}
