package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/** Several nodes with a separator between them. */
record SqlList(String separator, List<Sql> items) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.list(separator, items);
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new SqlList(separator, Sql.map(items, change));
  }
}
