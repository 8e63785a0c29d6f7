package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Adds a filter operator, named after the method, to every column of one Java type. The method is
 * static, and takes the column and the client's operand.
 *
 * <pre><code>
 * &#64;Operator
 * static &lt;T&gt; Condition&lt;T&gt; longerThan(SqlColumn&lt;T, String&gt; column, int length) {
 *   return column.table().sql("LENGTH(?) &gt; ?", column, length);
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Operator {}
