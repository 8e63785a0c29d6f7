package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A column or input component that your own method fills from the request. The client cannot set
 * it. A column is filled when its row is created.
 *
 * <p>The class has one method that is not private, which may take the {@code Viewer}, the {@code
 * Locale} and {@link Context} values.
 *
 * <pre><code>
 * record Order(&#64;Id int orderId, &#64;Filled(CurrentTenant.class) String tenant) {}
 *
 * class CurrentTenant {
 *   static String of(&#64;Context Tenant tenant) { return tenant.name(); }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Filled {
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();
}
