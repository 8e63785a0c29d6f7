package dev.fresnel.internal.planner;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.TableReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the SQL for the queries of one statement. docs/planner.md describes its choices. */
public final class QueryPlanner {
  private final PlanningContext context;

  public QueryPlanner(Dialect dialect) {
    this.context = new PlanningContext(dialect);
  }

  /** Returns a query for the same rows, with conditions that are cheaper to test. */
  public SelectQuery filters(SelectQuery query) {
    return new FilterPlanner(context).rewrite(query);
  }

  /** Returns the query for one page of a list. */
  public SortedQuery page(SortedQuery list, RowLimit page) {
    SelectQuery query = list.query();
    if (query.orderBy().isEmpty()) {
      return list.with(query.limit(page));
    }
    QueryFacts facts = new QueryFacts(query, context.dialect());
    SortedQuery planned = new ColumnSortPlanner(context).page(list, facts, page, List.of());
    if (planned == null) {
      planned = new TimeSortPlanner(context).page(list, facts, page, List.of());
    }
    if (planned == null) {
      planned = RelationSortPlanner.page(context, list, facts, page);
    }
    return planned != null ? planned : list.with(query.limit(page));
  }

  /**
   * Returns the query for one page of each parent's list, or null if no index fits. The rows of one
   * parent come in order, and the parents in any order.
   */
  public @Nullable SortedQuery pagePerParent(
      SortedQuery list, List<SqlExpression> parentKey, RowLimit page) {
    return list.query().orderBy().isEmpty()
        ? null
        : new ParentPagePlanner(context).pages(list, parentKey, page);
  }

  /**
   * Returns the query without some of the rows that cannot be on their parent's page. In a chain of
   * to-many relations, each row of the last table but one needs to give only a page of its own
   * rows.
   */
  public SelectQuery candidates(SortedQuery list, RowLimit page) {
    SelectQuery query = list.query();
    FromItem last = query.from().get(query.from().size() - 1);
    boolean toMany =
        last.source() instanceof TableReference table
            && SqlPatterns.template(last.on()).equals(SqlPatterns.EQUAL)
            && SqlPatterns.operand(last.on(), 0) instanceof ColumnName joined
            && !IndexMatch.leads(
                table.definition(), joined, index -> index.unique() && index.parts().size() == 1);
    boolean byColumns =
        !query.orderBy().isEmpty()
            && query.orderBy().stream().allMatch(term -> term.value().sql() instanceof ColumnName);
    SelectQuery limited =
        toMany && byColumns
            ? new LateralJoins(context).limitLastTable(list, query.orderBy(), page)
            : null;
    return limited == null ? query : limited;
  }
}
