package dev.fresnel.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a generated write did to one row. Listeners hear of it after the commit.
 *
 * <pre>{@code
 * builder.onChange(Album.class, change -> index.put(change.row()));
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Change<T> {

  /** The kinds of change. */
  enum Kind {
    /** The row is new. */
    CREATED,
    /** Some of its columns were set. */
    UPDATED,
    /** It was deleted, softly or for good. */
    DELETED,
    /** It was brought back from a soft delete. */
    RESTORED
  }

  /** What was done. */
  Kind kind();

  /** The row as the write left it; if it is gone, as it was last. */
  T row();

  /** The row before the write; null if it is new. */
  @Nullable T before();

  /** Who made the change. */
  Viewer viewer();

  /** The tenant whose row it is, if the request named one. */
  @Nullable String tenant();
}
