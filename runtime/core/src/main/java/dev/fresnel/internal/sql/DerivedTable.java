package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;

/**
 * Builds the select list of a derived table. Its columns are numbered, so no name can be too long.
 */
public final class DerivedTable {
  private final String alias;
  private final List<Sql> columns = new ArrayList<>();

  public DerivedTable(String alias) {
    this.alias = alias;
  }

  /** Adds a value to the select list, and returns it as the outer query sees it. */
  public SqlExpression expose(SqlExpression value) {
    String name = "c" + columns.size();
    columns.add(Sql.format("{} AS {}", value.sql(), Sql.of(name)));
    return value.as(new ColumnName(alias, name));
  }

  public List<SqlExpression> expose(List<SqlExpression> values) {
    List<SqlExpression> outside = new ArrayList<>(values.size());
    values.forEach(value -> outside.add(expose(value)));
    return outside;
  }

  /** Gives a query the select list that has been built. */
  public SelectQuery selectFrom(SelectQuery query) {
    return query.select(columns.isEmpty() ? List.of(Sql.of("1 AS c0")) : List.copyOf(columns));
  }

  /** The derived table over a query, as the first table of the outer query. */
  public FromItem over(SelectQuery query) {
    return FromItem.derived(selectFrom(query), alias);
  }
}
