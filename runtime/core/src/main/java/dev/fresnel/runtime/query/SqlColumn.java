package dev.fresnel.runtime.query;

import dev.fresnel.runtime.Viewer;
import java.util.Collection;

/**
 * A component or aggregate of the rows {@code T}, with values {@code V}. The operators mean what
 * they mean in {@code where}; a null operand is refused.
 *
 * <pre>{@code
 * TrackTable.MILLISECONDS.between(60_000, 120_000)
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface SqlColumn<T, V> {

  /** The rows that have this column. */
  Rows<T> table();

  /** Equal to the value. */
  Condition<T> equal(V value);

  /** Different from the value, or NULL. */
  Condition<T> notEqual(V value);

  /** Equal to one of the values. */
  Condition<T> in(Collection<? extends V> values);

  /** Equal to none of the values, or NULL. */
  Condition<T> notIn(Collection<? extends V> values);

  /** Below the value. */
  Condition<T> lessThan(V value);

  /** At most the value. */
  Condition<T> lessThanOrEqual(V value);

  /** Above the value. */
  Condition<T> greaterThan(V value);

  /** At least the value. */
  Condition<T> greaterThanOrEqual(V value);

  /** From {@code min} to {@code max}, both included. */
  Condition<T> between(V min, V max);

  /** Below {@code min}, above {@code max}, or NULL. */
  Condition<T> notBetween(V min, V max);

  /** Has all the bits of the mask. The column must hold a short, an int or a long. */
  Condition<T> allBits(V mask);

  /** Has at least one bit of the mask. The column must hold a short, an int or a long. */
  Condition<T> anyBits(V mask);

  /** Has no bit of the mask, or is NULL. The column must hold a short, an int or a long. */
  Condition<T> noBits(V mask);

  /** NULL. */
  Condition<T> isNull();

  /** Not NULL. */
  Condition<T> isNotNull();

  /**
   * Exactly equal to the viewer's id, whatever the collation. No row matches an anonymous viewer.
   */
  Condition<T> isViewer(Viewer viewer);

  /** Smallest first. */
  Order<T> asc();

  /** Largest first. */
  Order<T> desc();
}
