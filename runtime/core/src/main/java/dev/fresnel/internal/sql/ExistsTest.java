package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/** Whether a query has any row. */
public record ExistsTest(SelectQuery query) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("EXISTS (").write(query).text(")");
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new ExistsTest(query.mapChildren(change));
  }

  @Override
  public boolean isTwoValued() {
    return true;
  }
}
