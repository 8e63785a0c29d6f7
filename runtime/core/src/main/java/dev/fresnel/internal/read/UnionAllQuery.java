package dev.fresnel.internal.read;

import dev.fresnel.internal.planner.QueryPlanner;
import dev.fresnel.internal.planner.SortedQuery;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.UnionAll;
import java.util.ArrayList;
import java.util.List;

/** Combines several queries for rows into one, with UNION ALL. */
record UnionAllQuery(StatementScope statement, PageBounds window) {

  RowQuery of(List<RowQuery> branches) {
    String alias = statement.freshAlias();
    QueryPlanner planner = new QueryPlanner(statement.dialect());
    List<SelectQuery> selects = new ArrayList<>();
    List<RowQuery> outsides = new ArrayList<>();
    for (RowQuery branch : branches) {
      DerivedTable derived = new DerivedTable(alias);
      RowQuery limited = limited(branch.withQuery(planner.filters(branch.query())), planner);
      outsides.add(limited.exposeIn(derived));
      selects.add(derived.selectFrom(limited.query()));
    }
    RowQuery first = outsides.get(0);
    List<OrderTerm> order = new ArrayList<>();
    for (int i = 0; i < first.order().size(); i++) {
      OrderTerm term = first.order().get(i);
      boolean nullable = false;
      for (RowQuery each : outsides) {
        nullable |= each.order().get(i).value().nullable();
      }
      order.add(nullable ? term.with(term.value().orNull()) : term);
    }
    return first
        .withOrder(order)
        .withQuery(SelectQuery.from(FromItem.derived(new UnionAll(selects), alias)));
  }

  /** Limits a branch to the rows that could reach a page, so that an index can find them. */
  private RowQuery limited(RowQuery branch, QueryPlanner planner) {
    List<OrderTerm> order = new ArrayList<>(branch.order());
    order.removeIf(term -> term.value().isConstant() || term.value().isAbsent());
    if (!window.limited() || order.isEmpty()) {
      return branch;
    }
    RowLimit reach = new RowLimit(window.offset(), window.limit()).fromStart();
    if (branch.parentKey().isEmpty() || branch.hasConstantParentKey()) {
      return branch.planned(planner.page(branch.sorted(order), reach));
    }
    SortedQuery pages = planner.pagePerParent(branch.sorted(order), branch.parentKey(), reach);
    return pages == null
        ? branch
        : branch.planned(pages).withQuery(pages.query().orderBy(List.of()));
  }
}
