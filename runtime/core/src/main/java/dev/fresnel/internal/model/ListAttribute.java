package dev.fresnel.internal.model;

import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.query.ListColumn;
import dev.fresnel.runtime.query.SqlColumn;
import java.util.Collection;
import java.util.List;

/** An attribute with the operators of lists. */
public final class ListAttribute<T, E> extends ForwardingAttribute<T, List<E>>
    implements ListColumn<T, E> {
  public ListAttribute(SqlColumn<T, List<E>> list) {
    super(list);
  }

  @Override
  public RowCondition<T> has(E element) {
    return hasAny(List.of(element));
  }

  @Override
  public RowCondition<T> hasAny(Collection<? extends E> elements) {
    return new ContentTest.HasElements<>(this, false, stored(elements));
  }

  @Override
  public RowCondition<T> hasAll(Collection<? extends E> elements) {
    return new ContentTest.HasElements<>(this, true, stored(elements));
  }

  @Override
  public RowCondition<T> isEmpty() {
    return new ContentTest.IsEmpty<>(this);
  }

  private List<Object> stored(Collection<? extends E> elements) {
    if (type().elementKind() == StorageType.JSON || type().elementKind() == StorageType.BYTES) {
      throw new IllegalArgumentException("The elements of " + name() + " cannot be compared");
    }
    return List.copyOf((List<?>) type().toStored(List.copyOf(elements)));
  }
}
