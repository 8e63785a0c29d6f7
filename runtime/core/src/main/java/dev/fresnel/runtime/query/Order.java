package dev.fresnel.runtime.query;

/**
 * One clause of a sort.
 *
 * <pre>{@code
 * AlbumTable.ROWS.orderBy(AlbumTable.RELEASED.desc().nullsLast())
 * }</pre>
 */
public interface Order<T> {

  /** This clause, with NULL before all values. */
  Order<T> nullsFirst();

  /** This clause, with NULL after all values. */
  Order<T> nullsLast();
}
