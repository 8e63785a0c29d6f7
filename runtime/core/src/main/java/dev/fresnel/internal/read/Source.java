package dev.fresnel.internal.read;

import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query for rows before its select list is chosen. It reads one table, or the union of several.
 *
 * @param anchor the values that say which parent a row belongs to
 * @param member which of the {@code layouts} a row has; null where there is only one
 */
record Source(
    SelectQuery query,
    List<Expr> anchor,
    @Nullable Expr member,
    List<OrderTerm> order,
    List<Expr> values,
    List<Layout> layouts) {

  /**
   * Where a table's columns are among the values. Those of its link table follow them.
   *
   * @param offset the index of the first column
   */
  record Layout(
      TableType<?> table,
      int offset,
      List<TableColumn<?, ?>> columns,
      @Nullable TableType<?> link) {}

  /** Adds each value to a derived table, and returns them as the outer query sees them. */
  Source exposeIn(DerivedTable derived) {
    List<Expr> anchors = derived.expose(anchor);
    Expr which = member == null ? null : derived.expose(member);
    List<OrderTerm> terms =
        order.stream().map(term -> term.with(derived.expose(term.value()))).toList();
    return new Source(query, anchors, which, terms, derived.expose(values), layouts);
  }

  Source withQuery(SelectQuery other) {
    return new Source(other, anchor, member, order, values, layouts);
  }

  Source withOrder(List<OrderTerm> other) {
    return new Source(query, anchor, member, other, values, layouts);
  }

  /** Adds a condition. */
  Source and(Sql condition) {
    return withQuery(query.and(condition));
  }

  boolean hasConstantAnchor() {
    return !anchor.isEmpty() && anchor.get(0).isConstant();
  }
}
