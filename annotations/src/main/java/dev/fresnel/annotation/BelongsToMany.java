package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The rows that a link table joins to this row. {@link Link} reads the link's own columns.
 *
 * <pre><code>
 * &#64;BelongsToMany(table = "playlist_track", from = "playlist_id", to = "track_id")
 * List&lt;Track&gt; tracks();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface BelongsToMany {
  /** The link table's name. */
  String table();

  /** The link table's columns that point at the declaring type. */
  String[] from();

  /** The link table's columns that point at the returned type. */
  String[] to();

  /** The database schema that holds the link table; by default the declaring type's. */
  String schema() default "";
}
