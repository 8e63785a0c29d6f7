package dev.fresnel.runtime.query;

import java.util.Collection;
import java.util.List;

/**
 * A {@link SqlColumn} that holds a list of {@code E}. A NULL list passes none of these tests.
 *
 * <pre>{@code
 * PostTable.TAGS.hasAny(viewer.roles())
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface ListColumn<T, E> extends SqlColumn<T, List<E>> {
  /** Has the element. */
  Condition<T> has(E element);

  /** Has at least one of the elements. */
  Condition<T> hasAny(Collection<? extends E> elements);

  /** Has each of the elements. */
  Condition<T> hasAll(Collection<? extends E> elements);

  /** Has no elements. */
  Condition<T> isEmpty();
}
