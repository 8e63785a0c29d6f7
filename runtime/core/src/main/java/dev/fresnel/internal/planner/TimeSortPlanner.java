package dev.fresnel.internal.planner;

import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans a page that is sorted by a converted time. An index on its column has nearly the right
 * order, and any full page of rows bounds the times on the right page. So a first scan finds that
 * bound, and only the rows within it are converted and sorted.
 */
record TimeSortPlanner(PlanningContext context) {
  /** Returns null if the order starts with something else, or no index has it. */
  @Nullable SortedQuery page(
      SortedQuery list, QueryFacts facts, RowLimit page, List<? extends Sql> keys) {
    Optimizer optimizer = context.optimizer();
    OrderTerm first = facts.query().orderBy().get(0);
    TimeBounds bounds = TimeBounds.of(first.value().sql(), facts, optimizer);
    if (bounds == null) {
      return null;
    }
    List<OrderTerm> stored = List.of(first.with(first.value().as(bounds.column()).notNull()));
    IndexMatch index = IndexMatch.best(facts, bounds.column().alias(), stored, keys, optimizer);
    if (index == null || index.terms() == 0) {
      return null;
    }
    // Each part gets a narrower range than the one that was added for the filters.
    NullSplit split = NullSplit.of(facts.query().without(Sql.or(bounds.ranges(optimizer))));
    Sql start = split.startValue();
    TimeBounds remaining = start == null ? bounds : bounds.with(first.descending(), start);
    List<Sql> ranges = split.hasValues() ? remaining.ranges(optimizer) : List.of();
    List<SortedQuery> parts = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      DerivedTable sample = new DerivedTable(context.freshAlias());
      Sql furthest =
          Sql.format(
              first.descending() ? "MIN({})" : "MAX({})", sample.expose(first.value()).sql());
      SelectQuery scan = split.values().and(ranges.get(i)).orderBy(stored).limit(page.fromStart());
      Sql end = new ScalarSubquery(SelectQuery.from(sample.over(scan)).select(furthest));
      Sql given = first.descending() ? remaining.low() : remaining.high();
      end = given == null ? end : Sql.format("COALESCE({}, {})", end, given);
      parts.add(
          list.with(
              split
                  .values()
                  .and(remaining.with(!first.descending(), end).ranges(optimizer).get(i))));
    }
    if (split.hasNulls()) {
      parts.add(
          list.with(
              split.ifNull().and(optimizer.isNull(bounds.column())).orderBy(split.tieOrder())));
    }
    return context.merge(list, parts, page);
  }
}
