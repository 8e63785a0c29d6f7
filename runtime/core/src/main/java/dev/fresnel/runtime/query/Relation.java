package dev.fresnel.runtime.query;

/**
 * A relation from the rows {@code T} to the rows {@code R}. Soft-deleted rows are never related.
 *
 * <p>In a scope or a typed query, only the rows that the viewer reaches are related. In a row rule
 * all are, so that a rule means the same for everyone; {@link #anyVisible()} asks the other table's
 * rules.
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

  /** At least one related row that the viewer reaches: "a comment is visible if its post is". */
  Condition<T> anyVisible();

  /** How many related rows there are, to compare or to sort by. */
  SqlColumn<T, Long> count();

  /** How many related rows meet the condition, to compare or to sort by. */
  SqlColumn<T, Long> count(Condition<R> condition);
}
