package dev.fresnel.internal.model;

import dev.fresnel.runtime.query.Condition;
import dev.fresnel.runtime.query.Order;
import dev.fresnel.runtime.query.Select;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes a list of rows: their type, conditions and order.
 *
 * @param appliesRowRules whether row rules apply, as they must for all rows that reach a client
 */
public record ListQuery<T>(
    StoredType<T> entity,
    List<RowCondition<?>> conditions,
    List<SortClause<?>> order,
    TrashedFilter trashed,
    boolean appliesRowRules)
    implements Select<T> {

  public static <T> ListQuery<T> of(Select<T> select) {
    if (select instanceof ForwardingRows<T> forwarding) {
      return of(forwarding.rows());
    }
    return select instanceof StoredType<T> all
        ? new ListQuery<>(all, List.of(), List.of(), TrashedFilter.WITHOUT, true)
        : (ListQuery<T>) select;
  }

  @Override
  public ListQuery<T> where(Condition<T> condition) {
    return and(RowCondition.of(condition));
  }

  @Override
  public ListQuery<T> orderBy(Order<T> more) {
    return ordered(plus(order, (SortClause<T>) more));
  }

  public ListQuery<T> and(RowCondition<?> condition) {
    return new ListQuery<>(entity, plus(conditions, condition), order, trashed, appliesRowRules);
  }

  public ListQuery<T> ordered(List<SortClause<?>> other) {
    return new ListQuery<>(entity, conditions, other, trashed, appliesRowRules);
  }

  public ListQuery<T> trashed(TrashedFilter other) {
    return new ListQuery<>(entity, conditions, order, other, appliesRowRules);
  }

  public ListQuery<T> withoutRowRules() {
    return new ListQuery<>(entity, conditions, order, trashed, false);
  }

  private static <E> List<E> plus(List<E> list, E more) {
    List<E> longer = new ArrayList<>(list);
    longer.add(more);
    return longer;
  }
}
