package dev.fresnel.internal.read;

import dev.fresnel.internal.planner.QueryPlanner;
import dev.fresnel.internal.planner.SortedQuery;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.RowNumber;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.List;

/** Sorts a query's rows, and limits them to one page of the whole list or of each parent's list. */
final class PageLimiter {
  private PageLimiter() {}

  static RowQuery of(StatementScope statement, RowQuery source, PageBounds bounds, int groups) {
    if (!bounds.limited()) {
      SelectQuery sorted = source.query().orderBy(source.order());
      return source.withQuery(
          bounds.locked() ? sorted.with(SelectQuery.Modifier.FOR_UPDATE) : sorted);
    }
    QueryPlanner planner = new QueryPlanner(statement.dialect());
    RowLimit page = new RowLimit(bounds.offset(), bounds.limit());
    SortedQuery list = source.sorted(source.order());
    if (groups == 1) {
      return source.planned(planner.page(list, page));
    }
    SortedQuery pages = planner.pagePerParent(list, source.parentKey(), page);
    return pages != null
        ? source.planned(pages)
        : numbered(
            statement, source.withQuery(planner.candidates(list, page).orderBy(List.of())), bounds);
  }

  /** Numbers each parent's rows with a window function, which needs no index to read each once. */
  private static RowQuery numbered(StatementScope statement, RowQuery source, PageBounds bounds) {
    DerivedTable numbered = new DerivedTable(statement.freshAlias());
    SqlExpression number =
        numbered.expose(
            new SqlExpression(
                new RowNumber(SqlExpression.sql(source.parentKey()), source.order()),
                SqlType.of(StorageType.LONG),
                false));
    RowQuery outside =
        (bounds.readsCursorValues() ? source : source.withOrder(List.of())).exposeIn(numbered);
    Sql onPage =
        Sql.format(
            "{} BETWEEN {} AND {}",
            number.sql(),
            BoundValue.of(bounds.offset() + 1),
            BoundValue.of(bounds.offset() + bounds.limit()));
    return outside.withQuery(
        SelectQuery.from(numbered.over(source.query()))
            .and(onPage)
            .orderBy(List.of(OrderTerm.ascending(number))));
  }
}
