package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates the body of an abstract {@link Mutation} method, which writes to the table of its
 * return type. Its parameters, and the components of its {@link Input} parameters, are matched by
 * Java name to the table's components and {@link Writable} relations. A method that takes one list
 * and returns a list writes many rows.
 *
 * <p>A method that returns a list may select the rows to update, delete or restore with {@link
 * SearchBy} and argument filters. An empty filter is refused. On a method that writes one row, a
 * filter is a condition that the row must meet. In an upsert, {@link Eq} marks the components by
 * which the row is found.
 *
 * <pre><code>
 * &#64;Mutation &#64;Write(CREATE) Album addAlbum(NewAlbum input);
 * &#64;Mutation &#64;Write(UPDATE) Album rename(int albumId, String title);
 * &#64;Mutation &#64;Write(DELETE) List&lt;Album&gt; removeAlbums(List&lt;Integer&gt; albumIds);
 * &#64;Mutation &#64;Write(DELETE) &#64;SearchBy List&lt;Album&gt; purgeAlbums();
 * &#64;Mutation &#64;Write(UPDATE) Album renameIf(int albumId, &#64;Eq String status, String title);
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Write {
  /** The operation to perform. */
  Crud.Operation value();
}
