package dev.fresnel.internal.planner;

import dev.fresnel.internal.sql.AfterPosition;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides a sorted query into the rows whose first term has a value and those where it is NULL.
 * These are separate ranges of an index, and one scan cannot change their order or start in both.
 *
 * @param rest the query without the condition of its starting cursor
 * @param start that condition; null for a page that has no cursor
 */
record NullSplit(SelectQuery rest, OrderTerm first, @Nullable AfterPosition start) {
  static NullSplit of(SelectQuery query) {
    OrderTerm first = query.orderBy().get(0);
    for (Sql condition : query.where()) {
      if (condition instanceof AfterPosition after
          && after.terms().get(0).descending() == first.descending()
          && after.terms().get(0).value().sql().equals(first.value().sql())) {
        return new NullSplit(query.without(after), first, after);
      }
    }
    return new NullSplit(query, first, null);
  }

  /** The cursor's value for the first term, unless there is no cursor or that value is NULL. */
  @Nullable Sql startValue() {
    return start == null || Sql.NULL.equals(start.values().get(0)) ? null : start.values().get(0);
  }

  boolean hasValues() {
    return start == null || startValue() != null || first.nullsFirst();
  }

  boolean hasNulls() {
    return first.value().nullable() && (startValue() == null || !first.nullsFirst());
  }

  /** The rows that have a value. */
  SelectQuery values() {
    List<OrderTerm> order = new ArrayList<>(rest.orderBy());
    order.set(0, first.with(first.value().notNull()));
    return rest.orderBy(order)
        .and(
            start == null
                ? Sql.format("{} IS NOT NULL", first.value().sql())
                : start.amongValues());
  }

  /** The rows that follow the cursor if their first term is NULL. The caller adds that test. */
  SelectQuery ifNull() {
    return start == null || startValue() != null ? rest : rest.and(start.amongTies());
  }

  /** The order of the rows that tie in the first term. */
  List<OrderTerm> tieOrder() {
    return rest.orderBy().subList(1, rest.orderBy().size());
  }
}
