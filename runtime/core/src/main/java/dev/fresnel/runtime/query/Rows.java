package dev.fresnel.runtime.query;

/**
 * All rows of a stored type. It is the {@code ROWS} constant of the type's generated table class:
 * {@code AlbumTable} for {@code Album}, {@code Music_AlbumTable} for {@code Music.Album}. An
 * interface or union whose types are all stored has such a class too.
 *
 * <pre>{@code
 * Select<Album> live = AlbumTable.ROWS.where(AlbumTable.TITLE.startsWith("Live"));
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Rows<T> extends Select<T> {

  /** The condition that every row meets. */
  Condition<T> all();

  /** The condition that no row meets. */
  Condition<T> none();

  /**
   * A condition in the database's own SQL. Each {@code ?} outside quotes takes the next value: a
   * {@link SqlColumn} of this table stands for itself, a collection for a list of bound values, and
   * anything else is bound. An empty collection is NULL, so that neither {@code IN} nor {@code NOT
   * IN} holds. Write {@code ??} for a question mark.
   *
   * <pre>{@code
   * TrackTable.ROWS.sql("? / 60000 = ?", TrackTable.MILLISECONDS, minutes)
   * }</pre>
   */
  Condition<T> sql(String text, Object... values);
}
