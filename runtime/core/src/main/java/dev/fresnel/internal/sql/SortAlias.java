package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/**
 * A computed value that has the same order as a column. ORDER BY can name the column instead, and
 * so use its index.
 */
public record SortAlias(Sql value, Sql column) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.write(value);
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new SortAlias(change.apply(value), change.apply(column));
  }
}
