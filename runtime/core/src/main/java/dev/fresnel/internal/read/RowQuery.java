package dev.fresnel.internal.read;

import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.planner.SortedQuery;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query for rows before its select list is chosen. It reads one table, or the union of several.
 *
 * @param parentKey the values that say which parent a row belongs to
 * @param tableIndex which of the {@code layouts} a row has; null where there is only one
 */
record RowQuery(
    SelectQuery query,
    List<SqlExpression> parentKey,
    @Nullable SqlExpression tableIndex,
    List<OrderTerm> order,
    List<SqlExpression> values,
    List<Layout> layouts) {

  /**
   * Where a table's columns are among the values. Those of its link table follow them, and its
   * computed fields come last of all.
   *
   * @param offset the index of the first column
   */
  record Layout(
      TableType<?> table,
      int offset,
      List<TableColumn<?, ?>> columns,
      @Nullable TableType<?> link,
      List<ComputedField<?, ?>> computed) {}

  /** Adds each value to a derived table, and returns them as the outer query sees them. */
  RowQuery exposeIn(DerivedTable derived) {
    List<SqlExpression> anchors = derived.expose(parentKey);
    SqlExpression which = tableIndex == null ? null : derived.expose(tableIndex);
    List<OrderTerm> terms = new ArrayList<>(order.size());
    for (OrderTerm term : order) {
      terms.add(term.with(derived.expose(term.value())));
    }
    return new RowQuery(query, anchors, which, terms, derived.expose(values), layouts);
  }

  RowQuery withQuery(SelectQuery other) {
    return new RowQuery(other, parentKey, tableIndex, order, values, layouts);
  }

  RowQuery withOrder(List<OrderTerm> other) {
    return new RowQuery(query, parentKey, tableIndex, other, values, layouts);
  }

  /** Adds a condition. */
  RowQuery and(Sql condition) {
    return withQuery(query.and(condition));
  }

  boolean hasConstantParentKey() {
    return !parentKey.isEmpty() && parentKey.get(0).isConstant();
  }

  /** This query as the planner takes it, in its own order or in the terms of it that vary. */
  SortedQuery sorted(List<OrderTerm> terms) {
    List<SqlExpression> all = new ArrayList<>(values);
    all.addAll(parentKey);
    order.forEach(term -> all.add(term.value()));
    if (tableIndex != null) {
      all.add(tableIndex);
    }
    return new SortedQuery(query.orderBy(terms), all);
  }

  /** Takes over what the planner has made of {@link #sorted}. */
  RowQuery planned(SortedQuery plan) {
    List<SqlExpression> all = plan.values();
    int at = values.size() + parentKey.size();
    List<OrderTerm> terms = new ArrayList<>(order.size());
    for (OrderTerm term : order) {
      terms.add(term.with(all.get(at++)));
    }
    return new RowQuery(
        plan.query(),
        all.subList(values.size(), values.size() + parentKey.size()),
        tableIndex == null ? null : all.get(at),
        terms,
        all.subList(0, values.size()),
        layouts);
  }
}
