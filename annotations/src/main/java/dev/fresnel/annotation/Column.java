package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the column of a component. The default is the component's Java name in snake case. On an
 * embedded record it gives the prefix of the columns, and inside a {@link JsonColumn} the key.
 *
 * <pre><code>
 * record Album(&#64;Id int albumId, &#64;Column("AlbumTitle") String title) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Column {
  /** The column's name, unquoted. */
  String value();
}
