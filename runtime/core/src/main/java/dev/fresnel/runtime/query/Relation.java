package dev.fresnel.runtime.query;

/**
 * A relation from the rows {@code T} to the rows {@code R}. Soft-deleted rows are never related.
 *
 * <p>In a scope or a typed query, only the rows that the viewer may see count as related. In a row
 * rule, all rows count, so that a rule means the same for everyone. Use {@link #anyVisible()} there
 * to apply the other table's rules.
 *
 * <pre>{@code
 * AlbumTable.TRACKS.any(TrackTable.COMPOSER.contains("Page"))
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Relation<T, R> {

  /** At least one related row. */
  Condition<T> any();

  /** At least one related row meets the condition. */
  Condition<T> any(Condition<R> condition);

  /** No related row. */
  Condition<T> none();

  /** No related row meets the condition. */
  Condition<T> none(Condition<R> condition);

  /** At least one related row that the viewer may see: "a comment is visible if its post is". */
  Condition<T> anyVisible();

  /** How many related rows there are, to compare or to sort by. */
  SqlColumn<T, Long> count();

  /** How many related rows meet the condition, to compare or to sort by. */
  SqlColumn<T, Long> count(Condition<R> condition);
}
