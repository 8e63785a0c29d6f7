package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Narrows a generated field by named scopes: static methods of the row's type that return a {@code
 * Condition}. A scope's parameters are the field's arguments of the same names, the {@code Viewer}
 * and {@link Context} values.
 *
 * <p>On a parameter, the scope applies when the argument is not null, and receives it as its one
 * argument; a scope without one applies when a boolean argument is true.
 *
 * <pre><code>
 * static Condition&lt;Post&gt; published() { return PostTable.PUBLISHED_AT.isNotNull(); }
 *
 * &#64;Query &#64;Scope("published") List&lt;Post&gt; posts(&#64;Scope("writtenBy") &#64;Nullable String author);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Scope {
  /** The names of the scopes. */
  String[] value();
}
