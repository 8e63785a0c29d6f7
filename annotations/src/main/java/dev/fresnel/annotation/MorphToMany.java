package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A many-to-many relation whose link table names the type of one side, or of both.
 *
 * <pre><code>
 * &#64;MorphToMany(table = "tagging", from = "subject_id", fromType = "subject_type", to = "tag_id")
 * List&lt;Tag&gt; tags();
 *
 * &#64;MorphToMany(table = "tagging", from = "tag_id", to = "subject_id", toType = "subject_type")
 * List&lt;Content&gt; subjects();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MorphToMany {
  /** The link table's name. */
  String table();

  /** The link table's columns that point at the declaring type. */
  String[] from();

  /** The link table's columns that point at the returned type. */
  String[] to();

  /** The database schema that holds the link table; by default the declaring type's. */
  String schema() default "";

  /** The link table's column that holds the declaring type's {@link StoredAs} name. */
  String fromType() default "";

  /** The link table's column that holds the returned type's {@link StoredAs} name. */
  String toType() default "";
}
