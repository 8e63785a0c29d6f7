package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The default value of an argument or input field.
 *
 * <pre><code>
 * &#64;Query
 * static String greet(&#64;Default("world") String name, &#64;Default("[1, 2]") List&lt;Integer&gt; sizes) { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface Default {
  /**
   * For a type that clients send as a string, the text without extra quotes. For other types, a
   * GraphQL literal.
   */
  String value();
}
