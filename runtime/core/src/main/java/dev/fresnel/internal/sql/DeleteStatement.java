package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/** A DELETE statement on the table of a quoted name. */
public record DeleteStatement(String table, Sql where) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("DELETE FROM ").text(table).where(where);
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new DeleteStatement(table, change.apply(where));
  }
}
