package dev.fresnel.internal.planner;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.RenderedSql;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.UnionAll;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plans a page for each of several parents as one limited query for each. */
record ParentPagePlanner(PlanningContext context) {
  /** SQLite takes a million characters, and MySQL's packets may be as small as 4 MB. */
  private static final int LONGEST_TEXT = 900_000;

  /** Returns null if no index fits, or there are too many parents for a union. */
  @Nullable SortedQuery pages(SortedQuery list, List<SqlExpression> parentKey, RowLimit page) {
    ParentKeys keys = ParentKeys.of(list, parentKey, context);
    if (keys == null) {
      return null;
    }
    QueryFacts facts = new QueryFacts(keys.list().query(), context.dialect());
    DerivedValues derived = new DerivedValues(list, context.freshAlias());
    if (context.optimizer().hasLateralJoins()) {
      // A lateral join to a limited query can only be a nested loop, which passes on each parent's
      // rows in their order. Sorting the rows of all parents again would be wasted work.
      SelectQuery joined = lateral(keys, facts, derived, page);
      return joined == null ? null : new SortedQuery(joined, derived.valuesOutside());
    }
    SelectQuery united = union(keys, facts, derived, page);
    return united == null ? null : derived.outside(united);
  }

  private @Nullable SelectQuery lateral(
      ParentKeys keys, QueryFacts facts, DerivedValues derived, RowLimit page) {
    SortedQuery one = new LateralJoins(context).indexedPage(keys.list(), facts, page, keys.parts());
    return one == null
        ? null
        : SelectQuery.from(FromItem.derived(keys.table(), keys.alias()))
            .join(
                FromItem.derived(derived.select(one), derived.alias())
                    .joined(FromItem.JoinType.LATERAL, Sql.TRUE));
  }

  private @Nullable SelectQuery union(
      ParentKeys keys, QueryFacts facts, DerivedValues derived, RowLimit page) {
    List<List<Object>> rows = keys.table().rows();
    SortedQuery one = new ColumnSortPlanner(context).page(keys.list(), facts, page, keys.parts());
    if (one == null) {
      one = new TimeSortPlanner(context).page(keys.list(), facts, page, keys.parts());
    }
    if (one == null || rows.size() > context.optimizer().maxParentsInUnion()) {
      return null;
    }
    Dialect dialect = context.dialect();
    SelectQuery template = derived.select(one).limit(page.written());
    RenderedSql sample = dialect.render(keys.bind(template, rows.get(0), dialect));
    if ((long) rows.size() * sample.text().length() > LONGEST_TEXT
        || (long) rows.size() * sample.parameters().size() > dialect.maxParameters() / 4) {
      return null;
    }
    List<SelectQuery> branches =
        rows.stream().map(row -> keys.bind(template, row, dialect)).toList();
    int most = dialect.maxUnionBranches();
    if (branches.size() <= most) {
      return SelectQuery.from(FromItem.derived(new UnionAll(branches), derived.alias()));
    }
    List<SelectQuery> groups = new ArrayList<>();
    for (int from = 0; from < branches.size(); from += most) {
      UnionAll some = new UnionAll(branches.subList(from, Math.min(branches.size(), from + most)));
      groups.add(
          SelectQuery.from(FromItem.derived(some, context.freshAlias())).select(Sql.of("*")));
    }
    return SelectQuery.from(FromItem.derived(new UnionAll(groups), derived.alias()));
  }
}
