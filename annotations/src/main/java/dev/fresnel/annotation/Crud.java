package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates the mutations of a table type, with their input types: {@code createAlbum(input:)},
 * {@code updateAlbum(albumId:, input:)}, {@code upsertAlbum(input:)} and {@code
 * deleteAlbum(albumId:)}. Each runs in one transaction, and returns the row. It also adds two query
 * fields: a list and a look-up by key.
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
    /**
     * Changes the fields that are sent. Null clears a field, and an omitted field keeps its value.
     */
    UPDATE,
    /** Updates the row that has the input's key, or else creates it. */
    UPSERT,
    /** Deletes a row; with {@link SoftDelete}, marks it as deleted. */
    DELETE,
    /** Brings back a soft-deleted row. */
    RESTORE,
    /** Deletes a row permanently, whether or not it is soft-deleted. */
    FORCE_DELETE
  }
}
