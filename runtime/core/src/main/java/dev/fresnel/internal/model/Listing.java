package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Order;
import dev.fresnel.runtime.query.Select;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes a list of rows: their type, conditions and order.
 *
 * @param ruled whether row rules apply, as they must for all rows that reach a client
 */
public record Listing<T>(
    StoredType<T> entity,
    List<Where<?>> conditions,
    List<Sort<?>> order,
    TrashedFilter trashed,
    boolean ruled)
    implements Select<T> {

  public static <T> Listing<T> of(Select<T> select) {
    if (select instanceof ForwardingRows<T> forwarding) {
      return of(forwarding.rows());
    }
    return select instanceof StoredType<T> all
        ? new Listing<>(all, List.of(), List.of(), TrashedFilter.WITHOUT, true)
        : (Listing<T>) select;
  }

  @Override
  public Listing<T> where(Condition<T> condition) {
    return and(Where.of(condition));
  }

  @Override
  public Listing<T> orderBy(Order<T> more) {
    return ordered(plus(order, (Sort<T>) more));
  }

  public Listing<T> and(Where<?> condition) {
    return new Listing<>(entity, plus(conditions, condition), order, trashed, ruled);
  }

  public Listing<T> ordered(List<Sort<?>> other) {
    return new Listing<>(entity, conditions, other, trashed, ruled);
  }

  public Listing<T> trashed(TrashedFilter other) {
    return new Listing<>(entity, conditions, order, other, ruled);
  }

  public Listing<T> unruled() {
    return new Listing<>(entity, conditions, order, trashed, false);
  }

  private static <E> List<E> plus(List<E> list, E more) {
    List<E> longer = new ArrayList<>(list);
    longer.add(more);
    return longer;
  }
}
