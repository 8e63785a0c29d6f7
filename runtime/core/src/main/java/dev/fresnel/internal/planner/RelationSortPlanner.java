package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.AfterPosition;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.ExistsTest;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans a page that is sorted by a column of a parent. It reads the parents in that order, and
 * stops when their rows fill the page. The rows that this join misses sort as NULL, and are read
 * separately.
 */
final class RelationSortPlanner {
  private final PlanningContext context;
  private final SortedQuery list;
  private final ParentLookup lookup;
  private final NullSplit split;
  private final RowLimit page;
  private final boolean filtered;

  private RelationSortPlanner(
      PlanningContext context,
      SortedQuery list,
      ParentLookup lookup,
      RowLimit page,
      boolean filtered) {
    this.context = context;
    this.list = list;
    this.lookup = lookup;
    this.split = NullSplit.of(list.query());
    this.page = page;
    this.filtered = filtered;
  }

  /** Returns null if the order starts with something else, or the join could be slower. */
  static @Nullable SortedQuery page(
      PlanningContext context, SortedQuery list, QueryFacts facts, RowLimit page) {
    SelectQuery query = facts.query();
    String alias = query.from().get(0).alias();
    TableDefinition table = facts.table(alias);
    Sql sorted = query.orderBy().get(0).value().sql();
    ParentLookup lookup =
        table == null || query.from().size() > 1
            ? null
            : ParentLookup.of(sorted, alias, table, context.dialect());
    if (table == null
        || lookup == null
        || !context
            .optimizer()
            .sortsAlikeInSubquery(query.orderBy().get(0).value().type().column())) {
      return null;
    }
    List<Sql> filters =
        query.where().stream()
            .filter(
                each ->
                    !(each instanceof AfterPosition)
                        && !SqlPatterns.template(each).equals(SqlPatterns.IS_NULL))
            .toList();
    Optimizer optimizer = context.optimizer();
    if (!filters.isEmpty()
        && (!optimizer.hasLateralJoins()
            || filters.stream().anyMatch(each -> maySeek(each, alias, table)))) {
      return null;
    }
    if (!optimizer.mergesDerivedTables()
        && !(lookup.isPlain()
            && list.values().stream()
                .allMatch(
                    value -> value.sql() instanceof ColumnName || value.sql().equals(sorted)))) {
      return null;
    }
    return new RelationSortPlanner(context, list.with(query), lookup, page, !filters.isEmpty())
        .plan();
  }

  /** Whether an index could find the rows of a filter, which may then be few and quick to sort. */
  private static boolean maySeek(Sql filter, String alias, TableDefinition table) {
    return SqlPatterns.contains(filter, node -> node instanceof ExistsTest)
        || SqlPatterns.columnsOf(filter, alias).stream()
            .anyMatch(column -> IndexMatch.leads(table, (ColumnName) column));
  }

  private SortedQuery plan() {
    List<SortedQuery> parts = new ArrayList<>();
    Sql needsNulls = Sql.TRUE;
    if (split.hasValues()) {
      ParentLookup.Joinable parents = lookup.joinable(context, split.first().descending());
      SelectQuery later = parents.query();
      Sql start = split.startValue();
      if (start != null) {
        SelectQuery ties =
            split
                .rest()
                .and(Objects.requireNonNull(split.start()).amongTies())
                .orderBy(split.tieOrder());
        parts.add(withValue(parents.query().and(Sql.equal(parents.value(), start)), parents, ties));
        later =
            later.and(
                Sql.format(
                    split.first().descending() ? "{} < {}" : "{} > {}", parents.value(), start));
      }
      SortedQuery rows = withValue(later, parents, split.rest());
      OrderTerm first = split.first().with(split.first().value().as(parents.value()).notNull());
      List<OrderTerm> order = new ArrayList<>(rows.query().orderBy());
      order.set(0, first);
      SelectQuery sorted = rows.query().orderBy(order);
      SelectQuery byParent = sorted.orderBy(List.of(first));
      parts.add(
          rows.with(
              context.optimizer().sortsIncrementally()
                  ? sorted
                  : context.joinLeadingValues(sorted, byParent, page)));
      if (!split.first().nullsFirst() && !filtered) {
        // Any rows of a parent will do for counting, so they need no order and no values.
        SortedQuery unsorted = new SortedQuery(split.rest().orderBy(List.of(first)), List.of());
        needsNulls =
            PlanningContext.fallsShort(
                join(later, parents.key(), unsorted, List.of(), true).query(), page);
      }
    }
    if (split.hasNulls()) {
      addNulls(parts, needsNulls);
    }
    return context.merge(list, parts, page);
  }

  private SortedQuery withValue(SelectQuery some, ParentLookup.Joinable parents, SelectQuery rows) {
    SortedQuery joinable = list.with(rows).replace(split.first().value().sql(), parents.value());
    List<OrderTerm> order = joinable.query().orderBy();
    // Only statistics can say whether a filter leaves so few rows that they are better read first.
    return join(
        some,
        parents.key(),
        joinable,
        order.subList(order.size() - split.tieOrder().size(), order.size()),
        !filtered);
  }

  private void addNulls(List<SortedQuery> parts, Sql needed) {
    SelectQuery rows = split.ifNull().orderBy(split.tieOrder());
    ColumnName foreignKey = lookup.link().outer();
    SelectQuery unlinked = rows.and(Sql.format(SqlPatterns.IS_NULL, foreignKey)).and(needed);
    SortedQuery indexed = rows.orderBy().isEmpty() ? null : unlinkedByIndex(unlinked, foreignKey);
    parts.add(indexed == null ? list.with(unlinked) : indexed);
    String alias = context.freshAlias();
    SelectQuery keys = SelectQuery.from(FromItem.derived(lookup.keysWithoutValue(context), alias));
    SortedQuery valueless =
        join(keys, new ColumnName(alias, "c0"), list.with(rows), rows.orderBy(), true);
    parts.add(valueless.with(valueless.query().and(needed)));
  }

  /** Keeps the database from searching for a NULL foreign key along the primary key. */
  private @Nullable SortedQuery unlinkedByIndex(SelectQuery unlinked, ColumnName foreignKey) {
    QueryFacts facts = new QueryFacts(unlinked, context.dialect());
    IndexMatch index =
        IndexMatch.best(
            facts, foreignKey.alias(), List.of(), List.of(foreignKey), context.optimizer());
    return index == null || !context.optimizer().ordersByFixedColumns()
        ? null
        : list.with(index.steer(facts.query(), context.optimizer()));
  }

  /** Joins rows to their parents. With {@code parentsFirst}, each parent gives at most a page. */
  private SortedQuery join(
      SelectQuery parents, Sql key, SortedQuery rows, List<OrderTerm> order, boolean parentsFirst) {
    FromItem table = rows.query().from().get(0);
    Sql on = Sql.equal(lookup.link().outer(), key);
    SelectQuery start = rows.query().reading(parents.from()).and(Sql.and(parents.where()));
    if (!parentsFirst) {
      return rows.with(start.join(table.joined(FromItem.JoinType.INNER, on)));
    }
    SortedQuery joined = rows.with(context.optimizer().joinInOrder(start, table, on));
    SelectQuery limited = new LateralJoins(context).limitLastTable(joined, order, page);
    return limited == null ? joined : joined.with(limited);
  }
}
