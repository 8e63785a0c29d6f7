package dev.fresnel.internal.read;

import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.RowNumber;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.Kind;
import java.util.List;

/** Sorts a query's rows, and limits them to one page of the whole list or of each parent's list. */
final class Slice {
  private Slice() {}

  static Source of(Statement statement, Source source, Window window, int groups) {
    if (window.limited() && groups > 1) {
      return perParent(statement, source, window);
    }
    SelectQuery sorted = source.query().orderBy(source.order());
    if (window.limited()) {
      return source.withQuery(sorted.limit(new RowLimit(window.offset(), window.limit())));
    }
    return source.withQuery(
        window.locked() ? sorted.with(SelectQuery.Modifier.FOR_UPDATE) : sorted);
  }

  /** Numbers each parent's rows with a window function, which reads each row once. */
  private static Source perParent(Statement statement, Source source, Window window) {
    DerivedTable numbered = new DerivedTable(statement.freshAlias());
    Expr number =
        numbered.expose(
            new Expr(
                new RowNumber(Expr.sql(source.anchor()), source.order()),
                SqlType.of(Kind.LONG),
                false));
    Source outside =
        (window.positioned() ? source : source.withOrder(List.of())).exposeIn(numbered);
    Sql onPage =
        Sql.format(
            "{} BETWEEN {} AND {}",
            number.sql(),
            BoundValue.of(window.offset() + 1),
            BoundValue.of(window.offset() + window.limit()));
    return outside.withQuery(
        SelectQuery.from(numbered.over(source.query()))
            .and(onPage)
            .orderBy(List.of(OrderTerm.ascending(number))));
  }
}
