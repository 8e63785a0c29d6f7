package dev.fresnel.internal.read;

import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.UnionAll;
import java.util.ArrayList;
import java.util.List;

/** Combines several queries for rows into one, with UNION ALL. */
record UnionAllQuery(StatementScope statement, PageBounds window) {

  RowQuery of(List<RowQuery> branches) {
    String alias = statement.freshAlias();
    List<SelectQuery> selects = new ArrayList<>();
    List<RowQuery> outsides = new ArrayList<>();
    for (RowQuery branch : branches) {
      DerivedTable derived = new DerivedTable(alias);
      outsides.add(branch.exposeIn(derived));
      selects.add(derived.selectFrom(limited(branch)));
    }
    RowQuery first = outsides.get(0);
    List<OrderTerm> order = new ArrayList<>();
    for (int i = 0; i < first.order().size(); i++) {
      int at = i;
      OrderTerm term = first.order().get(i);
      boolean nullable =
          outsides.stream().anyMatch(each -> each.order().get(at).value().nullable());
      order.add(nullable ? term.with(term.value().orNull()) : term);
    }
    return first
        .withOrder(order)
        .withQuery(SelectQuery.from(FromItem.derived(new UnionAll(selects), alias)));
  }

  /**
   * Limits a branch that serves one list to the rows that could reach the page, so that an index
   * can find them.
   */
  private SelectQuery limited(RowQuery branch) {
    List<OrderTerm> order =
        branch.order().stream()
            .filter(term -> !term.value().isConstant() && !term.value().sql().equals(Sql.NULL))
            .toList();
    if (!window.limited()
        || order.isEmpty()
        || !branch.parentKey().stream().allMatch(SqlExpression::isConstant)) {
      return branch.query();
    }
    return branch.query().orderBy(order).limit(new RowLimit(0, window.offset() + window.limit()));
  }
}
