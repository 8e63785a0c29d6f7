package dev.fresnel.runtime.query;

/**
 * One clause of a sort.
 *
 * <pre>{@code
 * AlbumTable.ROWS.orderBy(AlbumTable.RELEASED.desc().nullsLast())
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Order<T> {

  /** This clause, with NULL before all values. */
  Order<T> nullsFirst();

  /** This clause, with NULL after all values. */
  Order<T> nullsLast();
}
