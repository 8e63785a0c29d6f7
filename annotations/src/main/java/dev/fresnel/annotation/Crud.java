package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a table type's mutations, with their inputs, and its two root fields: {@code
 * createAlbum(input:)}, {@code updateAlbum(albumId:, input:)}, {@code upsertAlbum(input:)} and
 * {@code deleteAlbum(albumId:)}. Each is one transaction, and returns the row.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Crud({CREATE, UPDATE})
 * record Album(&#64;Id &#64;ReadOnly int albumId, &#64;NotBlank String title) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Crud {
  /** The mutations to generate. */
  Operation[] value() default {
    Operation.CREATE, Operation.UPDATE, Operation.UPSERT, Operation.DELETE
  };

  /** What can be done to a row. */
  enum Operation {
    /** Inserts a row. */
    CREATE,
    /** Changes the fields that are sent: null clears one, and one that is left out is kept. */
    UPDATE,
    /** Updates the row that has the input's key, or else creates it. */
    UPSERT,
    /** Deletes a row; with {@link SoftDelete}, marks it as deleted. */
    DELETE,
    /** Brings back a soft-deleted row. */
    RESTORE,
    /** Deletes a row for good, whether it is soft-deleted or not. */
    FORCE_DELETE
  }
}
