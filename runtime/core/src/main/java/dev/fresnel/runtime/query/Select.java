package dev.fresnel.runtime.query;

/**
 * A query that has not run. A method that returns one gives a list field to which Fresnel adds
 * {@code @SearchBy}, {@code @SortBy}, {@code @Paginate}, row rules and the choice of columns.
 *
 * <pre>{@code
 * static Select<Track> longTracks(int minutes) {
 *   return TrackTable.ROWS.where(TrackTable.MILLISECONDS.greaterThan(minutes * 60_000));
 * }
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Select<T> {

  /** A copy that also has this condition. */
  Select<T> where(Condition<T> condition);

  /** A copy with this order after those that it has. A client's {@code order} replaces them all. */
  Select<T> orderBy(Order<T> order);
}
