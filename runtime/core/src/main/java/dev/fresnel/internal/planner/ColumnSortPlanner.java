package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.AfterPosition;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Plans a page whose order starts with an indexed column, so that it is read along the index. */
record ColumnSortPlanner(PlanningContext context) {
  /**
   * Returns null if no index gives the start of the order.
   *
   * @param keys values that the index must seek to
   */
  @Nullable SortedQuery page(
      SortedQuery list, QueryFacts facts, RowLimit page, List<? extends Sql> keys) {
    if (!(facts.query().orderBy().get(0).value().sql() instanceof ColumnName sorted)) {
      return null;
    }
    SelectQuery query = facts.query();
    IndexMatch best = match(facts, sorted, query, keys);
    // A link table's index gives the order of the target's key, which equals the link's column.
    for (Sql equal : query.from().size() == 1 ? List.<Sql>of() : facts.equalTo(sorted)) {
      if (equal instanceof ColumnName other
          && sortAlike(facts.definition(sorted), facts.definition(other))) {
        SelectQuery changed = sortedBy(facts.query(), sorted, other);
        IndexMatch match = match(facts, other, changed, keys);
        if (match != null && (best == null || match.fixed().size() > best.fixed().size())) {
          best = match;
          query = changed;
        }
      }
    }
    return best == null ? null : along(best, list, query, page);
  }

  private @Nullable IndexMatch match(
      QueryFacts facts, ColumnName sorted, SelectQuery query, List<? extends Sql> keys) {
    IndexMatch match =
        IndexMatch.best(facts, sorted.alias(), query.orderBy(), keys, context.optimizer());
    return match == null || match.terms() == 0 ? null : match;
  }

  private boolean sortAlike(@Nullable ColumnDefinition one, @Nullable ColumnDefinition other) {
    return one != null
        && other != null
        && ((one.integral() && other.integral())
            || (one.typeName().equals(other.typeName())
                && context.optimizer().shareCollation(one, other)));
  }

  private static SelectQuery sortedBy(SelectQuery query, ColumnName column, ColumnName other) {
    UnaryOperator<Sql> change = value -> value.equals(column) ? other : value;
    return query
        .where(
            Sql.map(
                query.where(),
                each -> each instanceof AfterPosition ? each.mapChildren(change) : each))
        .orderBy(query.orderBy().stream().map(term -> term.mapChildren(change)).toList());
  }

  private SortedQuery along(IndexMatch index, SortedQuery list, SelectQuery query, RowLimit page) {
    NullSplit split = NullSplit.of(query);
    OrderTerm first = split.first();
    if (!first.value().nullable()
        || (split.start() == null
            && index.nullsFirst() == first.nullsFirst()
            && index.terms() == query.orderBy().size())) {
      return list.with(scan(index, query, page).limit(page));
    }
    List<SortedQuery> parts = new ArrayList<>(2);
    if (split.hasValues()) {
      parts.add(list.with(scan(index, split.values(), page)));
    }
    if (split.hasNulls()) {
      parts.add(list.with(nulls(index, split, page)));
    }
    return context.merge(list, parts, page);
  }

  private boolean needsLeadingValues(IndexMatch index, SelectQuery query) {
    return index.terms() < query.orderBy().size() && !context.optimizer().sortsIncrementally();
  }

  private SelectQuery scan(IndexMatch index, SelectQuery query, RowLimit page) {
    SelectQuery steered = index.steer(query, context.optimizer());
    return needsLeadingValues(index, query)
        ? context.joinLeadingValues(
            steered, steered.orderBy(steered.orderBy().subList(0, index.terms())), page)
        : steered;
  }

  private SelectQuery nulls(IndexMatch index, NullSplit split, RowLimit page) {
    Optimizer optimizer = context.optimizer();
    SelectQuery nulls = split.ifNull().and(optimizer.isNull(split.first().value().sql()));
    // Among the NULLs the first term has no direction, so the index may be read the other way.
    SelectQuery tied = nulls.orderBy(split.tieOrder());
    QueryFacts facts =
        new QueryFacts(
            split.ifNull().and(Sql.format(SqlPatterns.IS_NULL, split.first().value().sql())),
            context.dialect());
    IndexMatch next =
        IndexMatch.best(
            facts, index.alias(), tied.orderBy(), List.of(split.first().value().sql()), optimizer);
    if (next != null
        && next.terms() > 0
        && next.fixed().size() > index.fixed().size()
        && !tied.orderBy().get(0).value().nullable()) {
      return scan(next, tied, page);
    }
    if (split.hasValues() && !split.first().nullsFirst()) {
      SelectQuery values = split.values();
      nulls =
          nulls.and(
              PlanningContext.fallsShort(
                  index.steer(values.orderBy(values.orderBy().subList(0, 1)), optimizer), page));
    }
    return optimizer.ordersByFixedColumns()
        ? index.steer(nulls, optimizer)
        : nulls.orderBy(split.tieOrder());
  }
}
