package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The nested operations that a relation allows, in its parent's inputs. They reach only this
 * parent's rows, and rows that the viewer may see.
 *
 * <pre><code>
 * &#64;HasMany &#64;Writable({CREATE, UPDATE, DELETE}) List&lt;Track&gt; tracks();
 * // updateAlbum(albumId: 1, input: {tracks: {create: [{name: "Intro"}], delete: [2]}})
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Writable {
  /** The operations. */
  Operation[] value();

  /**
   * What can be done through a relation. One input runs them in the order delete, disconnect, sync,
   * update, upsert, create, connect.
   */
  enum Operation {
    /** Creates rows, related to the parent. */
    CREATE,
    /** Changes related rows. */
    UPDATE,
    /** Changes the related rows that have the keys, and creates the others. */
    UPSERT,
    /** Relates existing rows to the parent. */
    CONNECT,
    /** Ends the relation, and keeps the rows. */
    DISCONNECT,
    /** Deletes related rows. */
    DELETE,
    /** Makes exactly these rows the related ones, among those that the viewer sees. */
    SYNC
  }
}
