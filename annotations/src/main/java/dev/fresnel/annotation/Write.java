package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an abstract {@link Mutation} method write the rows that it returns. Parameters, and the
 * components of {@link Input} parameters, stand for the table's components and {@link Writable}
 * relations of the same Java names. A method that takes one list and returns a list writes many
 * rows.
 *
 * <p>A delete or restore takes keys, or else {@link SearchBy} and argument filters, which must then
 * not be empty.
 *
 * <pre><code>
 * &#64;Mutation &#64;Write(CREATE) Album addAlbum(NewAlbum input);
 * &#64;Mutation &#64;Write(UPDATE) Album rename(int albumId, String title);
 * &#64;Mutation &#64;Write(DELETE) List&lt;Album&gt; removeAlbums(List&lt;Integer&gt; albumIds);
 * &#64;Mutation &#64;Write(DELETE) &#64;SearchBy List&lt;Album&gt; purgeAlbums();
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Write {
  /** What to do. */
  Crud.Operation value();
}
