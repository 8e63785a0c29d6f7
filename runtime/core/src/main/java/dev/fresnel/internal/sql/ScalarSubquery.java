package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/** A query in brackets, used as a value. */
public record ScalarSubquery(SelectQuery query) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("(").write(query).text(")");
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new ScalarSubquery(query.mapChildren(change));
  }
}
