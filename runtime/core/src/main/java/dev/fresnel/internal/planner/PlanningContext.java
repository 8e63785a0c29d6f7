package dev.fresnel.internal.planner;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.UnionAll;
import java.util.List;

/** The state while one statement is planned, and the steps that several rewrites share. */
final class PlanningContext {
  private final Dialect dialect;
  private int aliases;

  PlanningContext(Dialect dialect) {
    this.dialect = dialect;
  }

  Dialect dialect() {
    return dialect;
  }

  Optimizer optimizer() {
    return dialect.optimizer();
  }

  String freshAlias() {
    return "p" + aliases++;
  }

  /** Returns the page of a list that is divided among some queries, each of which is sorted. */
  SortedQuery merge(SortedQuery list, List<SortedQuery> parts, RowLimit page) {
    if (parts.size() == 1) {
      return parts.get(0).with(parts.get(0).query().limit(page.written()));
    }
    if (parts.isEmpty()) {
      return list.with(list.query().and(Sql.FALSE).limit(page));
    }
    DerivedValues derived = new DerivedValues(list, freshAlias());
    List<SelectQuery> branches =
        parts.stream().map(part -> derived.select(part).limit(page.fromStart())).toList();
    return derived.outside(
        SelectQuery.from(FromItem.derived(new UnionAll(branches), derived.alias()))
            .limit(page.written()));
  }

  /** The condition that a query has too few rows to fill a page, so that more must be read. */
  static Sql fallsShort(SelectQuery query, RowLimit page) {
    long last = Math.max(0, page.fromStart().rows() - 1);
    return Sql.format(
        SqlPatterns.IS_NULL, new ScalarSubquery(query.limit(new RowLimit(last, 1).written())));
  }

  /**
   * Starts a query with the different values that the first term of the order has up to the end of
   * a page. A database that cannot sort incrementally then sorts only the rows with those values.
   *
   * @param indexed the query, in as much of its order as an index gives
   */
  SelectQuery joinLeadingValues(SelectQuery query, SelectQuery indexed, RowLimit page) {
    SqlExpression value = indexed.orderBy().get(0).value();
    DerivedTable leading = new DerivedTable(freshAlias());
    DerivedTable distinct = new DerivedTable(freshAlias());
    SqlExpression each = distinct.expose(leading.expose(value));
    SelectQuery values =
        SelectQuery.from(leading.over(indexed.limit(page.fromStart())))
            .with(SelectQuery.Modifier.DISTINCT);
    SelectQuery joined =
        optimizer()
            .joinInOrder(
                query.reading(List.of(distinct.over(values))), query.from().get(0), Sql.TRUE);
    for (FromItem item : query.from().subList(1, query.from().size())) {
      joined = joined.join(item);
    }
    return joined.and(Sql.equal(value.sql(), each.sql()));
  }
}
