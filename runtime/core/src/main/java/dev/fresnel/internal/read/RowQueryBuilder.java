package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.RankedEnums;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.planner.QueryPlanner;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the {@link RowQuery} of a read: one branch for each table or parent, and their union. */
final class RowQueryBuilder {
  private final StatementScope statement;
  private final ListQuery<?> listing;
  private final List<TableType<?>> tables;
  private final PageBounds window;
  private final boolean ordered;
  private final PolymorphicTables kinds;

  RowQueryBuilder(
      StatementScope statement, ListQuery<?> listing, PageBounds bounds, boolean ordered) {
    this.statement = statement;
    this.listing = listing;
    this.tables = listing.entity().tables(statement.environment());
    this.window = bounds;
    this.ordered = ordered;
    this.kinds = new PolymorphicTables(statement, tables);
  }

  /**
   * Builds the query for rows. Each table has its own places in the select list, so the tables need
   * no common columns.
   */
  RowQuery rows(List<JoinedTables> queries, Function<TableType<?>, Projection> projection) {
    List<RowQuery.Layout> layouts = new ArrayList<>(tables.size());
    int width = 0;
    TableAlias via = queries.get(0).link();
    for (TableType<?> table : tables) {
      Projection wanted = projection.apply(table);
      TableType<?> link =
          via != null && wanted.needsLink() && !via.table().columns().isEmpty()
              ? via.table()
              : null;
      // A union has no NULL of the right type for the computed fields of its other branches.
      List<ComputedField<?, ?>> computed = tables.size() == 1 ? wanted.computed() : List.of();
      layouts.add(new RowQuery.Layout(table, width, wanted.columns(), link, computed));
      width += wanted.columns().size() + (link == null ? 0 : link.columns().size());
    }
    return combine(queries, layouts, joined -> columns(joined, layouts));
  }

  /**
   * Builds the query for the values that an aggregate reads, which have the same place for every
   * table.
   */
  RowQuery aggregated(List<JoinedTables> queries, SqlAggregate summary) {
    return combine(
        queries,
        List.of(),
        joined ->
            joined.row().values(summary.columns(joined.row().table())).stream()
                .map(value -> RankedEnums.positions(statement.dialect(), value))
                .toList());
  }

  private List<SqlExpression> columns(JoinedTables joined, List<RowQuery.Layout> layouts) {
    List<SqlExpression> values = new ArrayList<>();
    for (RowQuery.Layout layout : layouts) {
      for (TableColumn<?, ?> column : layout.columns()) {
        values.add(kinds.column(joined.row(), layout.table(), column));
      }
      TableType<?> link = layout.link();
      if (link != null) {
        TableAlias via = Objects.requireNonNull(joined.link());
        link.columns().forEach(column -> values.add(via.column(column)));
      }
      layout.computed().forEach(field -> values.add(joined.row().selected(field)));
    }
    return values;
  }

  private RowQuery combine(
      List<JoinedTables> queries,
      List<RowQuery.Layout> layouts,
      Function<JoinedTables, List<SqlExpression>> values) {
    List<List<OrderTerm>> orders = new ArrayList<>(queries.size());
    for (JoinedTables joined : queries) {
      joined.restrictTo(listing);
      orders.add(ordered ? kinds.order(listing.order(), joined.row()) : List.of());
    }
    kinds.alignSortTypes(orders);
    List<RowQuery> branches = new ArrayList<>(queries.size());

    for (JoinedTables joined : queries) {
      List<OrderTerm> order = orders.get(branches.size());
      seek(joined, order);
      branches.add(
          new RowQuery(
              joined.from().query(),
              joined.parentKey(),
              listing.entity() instanceof TableType ? null : kinds.tableIndex(joined.row()),
              window.backwards() ? OrderTerm.reversed(order) : order,
              values.apply(joined),
              layouts));
    }
    RowQuery first = branches.get(0);
    if (branches.size() > 1 || first.tableIndex() != null || first.hasConstantParentKey()) {
      if (!kinds.allowOneScan(queries, branches)) {
        return new UnionAllQuery(statement, window).of(branches);
      }
      first = kinds.oneScan(queries.get(0), first);
    }
    return first.withQuery(new QueryPlanner(statement.dialect()).filters(first.query()));
  }

  /** Adds the conditions for the page's cursors. */
  private void seek(JoinedTables joined, List<OrderTerm> order) {
    List<@Nullable String> after = window.after();
    List<@Nullable String> before = window.before();
    if (after != null) {
      joined.from().where(KeysetCondition.of(statement.dialect(), order, after));
    }
    if (before != null) {
      joined
          .from()
          .where(KeysetCondition.of(statement.dialect(), OrderTerm.reversed(order), before));
    }
  }
}
