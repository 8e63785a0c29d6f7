package dev.fresnel.runtime.query;

/**
 * A test of rows that becomes SQL, with its values bound.
 *
 * <pre>{@code
 * PostTable.PUBLISHED.equal(true).or(PostTable.AUTHOR_ID.isViewer(viewer))
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface Condition<T> {

  /** The rows that meet both. */
  Condition<T> and(Condition<T> other);

  /** The rows that meet either. */
  Condition<T> or(Condition<T> other);

  /** Exactly the other rows, those with NULLs included. */
  Condition<T> not();
}
