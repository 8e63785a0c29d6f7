package dev.fresnel.internal.read;

import dev.fresnel.internal.jdbc.FetchSize;
import dev.fresnel.internal.jdbc.QueuedQuery;
import dev.fresnel.internal.jdbc.ResultEstimate;
import dev.fresnel.internal.jdbc.ResultSize;
import dev.fresnel.internal.model.GroupQuery;
import dev.fresnel.internal.model.GroupValue;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.SortClause;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.PeriodTranslator;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.RowNumber;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.SortAlias;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the one statement that reads the groups of a batch of parents. */
final class GroupReader {
  private final RequestEnvironment environment;
  private final StatementScope statement;
  private final ParentGroups parents;
  private final ListQuery<?> listing;
  private final GroupQuery grouping;
  private final GroupedRowsQuery source;

  GroupReader(
      RequestEnvironment environment,
      ListQuery<?> listing,
      ParentGroups parents,
      GroupQuery grouping) {
    this.environment = environment;
    this.statement = new StatementScope(environment);
    this.parents = parents;
    this.listing = listing;
    this.grouping = grouping;
    this.source = new GroupedRowsQuery(statement, listing, grouping);
  }

  /** Returns each parent's groups, or null for a parent for which the statement returns nothing. */
  PendingRead<List<@Nullable List<RowGroup>>> queue() {
    List<@Nullable List<RowGroup>> lists =
        new ArrayList<>(Collections.nCopies(parents.groups(), null));
    List<JoinedTables> queries = parents.queries(statement, listing);
    if (queries.isEmpty()) {
      return PendingRead.of(lists);
    }
    TableAlias row = TableAlias.of(statement, queries.get(0).row().table(), "");
    RowQuery groups = source.of(queries, parents.groups() > 1);
    Map<GroupValue<?, ?>, SqlExpression> byValue = new HashMap<>();
    for (int i = 0; i < grouping.values().size(); i++) {
      byValue.put(grouping.values().get(i), groups.values().get(i));
    }
    statement.groupValues(byValue);
    Sql having = grouping.having() == null ? Sql.TRUE : row.condition(grouping.having());
    boolean single = grouping.keys().isEmpty();
    RowQuery page =
        limited(single ? withVerdict(groups, having) : groups.and(having).withOrder(order(row)));
    SelectList cells = new SelectList(environment.session(), page, parents, false);
    ResultEstimate estimate =
        new ResultEstimate(
            FetchSize.needsPortions(maxGroups(), page.values())
                ? ResultSize.VAST
                : ResultSize.BOUNDED,
            FetchSize.bytes(maxGroups(), page.values()),
            cells.wideColumns(),
            /* limitsRows= */ true);
    QueuedQuery query =
        environment
            .session()
            .queue(
                cells.query(),
                estimate,
                result -> {
                  int parent = cells.group(result, row.table());
                  if (parent < 0) {
                    return;
                  }
                  List<RowGroup> list =
                      Objects.requireNonNullElseGet(lists.get(parent), ArrayList::new);
                  lists.set(parent, list);
                  if (!single || Objects.equals(cells.value(result, grouping.values().size()), 1)) {
                    list.add(group(cells, result));
                  }
                });
    return () -> {
      query.await();
      return lists;
    };
  }

  /**
   * Without keys, a parent that has no rows still has a group. So the statement must also return
   * the groups that fail {@code having}, to tell the two cases apart.
   */
  private static RowQuery withVerdict(RowQuery groups, Sql having) {
    List<SqlExpression> values = new ArrayList<>(groups.values());
    values.add(
        new SqlExpression(
            Sql.format("CASE WHEN {} THEN 1 ELSE 0 END", having),
            SqlType.of(StorageType.INT),
            false));
    return new RowQuery(groups.query(), groups.parentKey(), null, List.of(), values, List.of());
  }

  /** The keys break ties. */
  private List<OrderTerm> order(TableAlias row) {
    List<SortClause<?>> sorts = new ArrayList<>(grouping.order());
    grouping.keys().stream()
        .filter(key -> grouping.order().stream().noneMatch(sort -> sort.value() == key))
        .forEach(key -> sorts.add(key.asc()));
    // MariaDB's shortcut for an ENUM column does not hold for the column of a derived table.
    return row.order(sorts).stream()
        .map(
            term ->
                term.with(
                    term.value().map(sql -> sql instanceof SortAlias alias ? alias.value() : sql)))
        .toList();
  }

  /** The most groups to read. One more than the limit on rows shows that it is exceeded. */
  private long maxGroups() {
    long perParent =
        grouping.keys().isEmpty() ? 1 : grouping.limit() < 0 ? Integer.MAX_VALUE : grouping.limit();
    return Math.min(perParent * parents.groups(), environment.limits().rows() + 1L);
  }

  /**
   * Sorts and limits the groups. The limit on rows is written in the SQL, because PostgreSQL uses
   * no parallel plan for a statement whose rows the driver limits.
   */
  private RowQuery limited(RowQuery groups) {
    RowQuery page =
        grouping.limit() >= 0 && parents.groups() > 1 && !groups.order().isEmpty()
            ? firstOfEachParent(groups)
            : groups;
    return page.withQuery(page.query().orderBy(page.order()).limit(new RowLimit(0, maxGroups())));
  }

  private RowQuery firstOfEachParent(RowQuery groups) {
    DerivedTable numbered = new DerivedTable("n");
    SqlExpression number =
        numbered.expose(
            new SqlExpression(
                new RowNumber(SqlExpression.sql(groups.parentKey()), groups.order()),
                SqlType.of(StorageType.LONG),
                false));
    RowQuery outside = groups.withOrder(List.of()).exposeIn(numbered);
    return outside
        .withQuery(SelectQuery.from(numbered.over(groups.query())))
        .and(Sql.format("{} <= {}", number.sql(), BoundValue.of(grouping.limit())))
        .withOrder(List.of(OrderTerm.ascending(number)));
  }

  private RowGroup group(SelectList cells, ResultSet result) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>(grouping.values().size());
    for (GroupValue<?, ?> value : grouping.values()) {
      Object read = cells.value(result, values.size());
      PeriodTranslator period = source.periodOf(value);
      values.add(read == null || period == null ? read : period.toStored(read));
    }
    return new RowGroup(values);
  }
}
