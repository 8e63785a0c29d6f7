package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A relation to all rows that are reached by following a self-relation again and again, such as
 * descendants or ancestors. Each row comes once, even if the data has cycles. A path ends at a row
 * that the viewer cannot see.
 *
 * <pre><code>
 * &#64;HasMany("parentId") List&lt;Category&gt; children();
 * &#64;Recursive("children") List&lt;Category&gt; descendants();
 * &#64;Recursive(value = "children", maxDepth = 2, includeSelf = true) List&lt;Category&gt; menu();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Recursive {
  /** The relation to follow, by Java name. It must return the type that declares it. */
  String value();

  /** How many times the relation is followed at most. By default there is no limit. */
  int maxDepth() default Integer.MAX_VALUE;

  /** Whether the list has the row that it starts from. If not, even a cycle does not add it. */
  boolean includeSelf() default false;
}
