package dev.fresnel.internal.planner;

import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Limits the rows that a query's last table adds to each row of the tables before it. */
record LateralJoins(PlanningContext context) {
  /**
   * Returns null if the database has no lateral joins, or no index leads to the table's rows. Only
   * the first rows of each group may matter to the caller.
   *
   * @param order the order of the rows that belong to one row of the other tables
   */
  @Nullable SelectQuery limitLastTable(SortedQuery list, List<OrderTerm> order, RowLimit page) {
    List<FromItem> from = list.query().from();
    FromItem last = from.get(from.size() - 1);
    if (!context.optimizer().hasLateralJoins() || last.type() != FromItem.JoinType.INNER) {
      return null;
    }
    List<FromItem> others = from.subList(0, from.size() - 1);
    List<Sql> inside = new ArrayList<>(List.of(last.on()));
    List<Sql> outside = new ArrayList<>();
    for (Sql condition : list.query().where()) {
      boolean onlyOthers =
          !SqlPatterns.mentions(condition, last.alias())
              && others.stream().anyMatch(item -> SqlPatterns.mentions(condition, item.alias()));
      (onlyOthers ? outside : inside).add(condition);
    }
    SelectQuery own =
        SelectQuery.from(List.of(last.joined(FromItem.JoinType.FIRST, Sql.TRUE)), inside)
            .orderBy(order);
    QueryFacts facts = new QueryFacts(own, context.dialect());
    if (!SqlPatterns.template(last.on()).equals(SqlPatterns.EQUAL)) {
      return null;
    }
    List<Sql> keys = List.of(SqlPatterns.operand(last.on(), 1));
    List<Sql> used = new ArrayList<>(SqlExpression.sql(list.values()));
    used.addAll(order);
    List<SqlExpression> columns =
        SqlPatterns.columnsOf(Sql.join("", used), last.alias()).stream()
            .map(column -> new SqlExpression(column, SqlType.of(StorageType.INT), true))
            .toList();
    SortedQuery limited = indexedPage(new SortedQuery(own, columns), facts, page.fromStart(), keys);
    if (limited == null) {
      return null;
    }
    // The derived table takes the table's alias and column names, so the outer query stays as it
    // is.
    List<Sql> named = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      named.add(
          Sql.format(
              "{} AS {}",
              limited.values().get(i).sql(),
              Sql.of(((ColumnName) columns.get(i).sql()).quoted())));
    }
    return list.query()
        .reading(others)
        .where(outside)
        .join(
            FromItem.derived(limited.query().select(named), last.alias())
                .joined(FromItem.JoinType.LATERAL, Sql.TRUE));
  }

  /**
   * Plans the page of one parent inside a lateral join. If an index has the keys but not the order,
   * each parent's rows are still read only once, and only the page is kept while they are sorted.
   */
  @Nullable SortedQuery indexedPage(
      SortedQuery list, QueryFacts facts, RowLimit page, List<? extends Sql> keys) {
    SelectQuery query = facts.query();
    List<SqlExpression> values = new ArrayList<>(list.values());
    query.orderBy().forEach(term -> values.add(term.value()));
    SortedQuery sorted =
        query.orderBy().isEmpty()
            ? null
            : new ColumnSortPlanner(context)
                .page(new SortedQuery(query, values), facts, page, keys);
    if (sorted != null) {
      return new SortedQuery(
          sorted.query().limit(page.written()), sorted.values().subList(0, list.values().size()));
    }
    IndexMatch index =
        query.from().size() == 1
            ? IndexMatch.best(
                facts, query.from().get(0).alias(), List.of(), keys, context.optimizer())
            : null;
    return index == null
        ? null
        : list.with(index.steer(query, context.optimizer()).limit(page.written()));
  }
}
