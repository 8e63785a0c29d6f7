package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An INSERT statement.
 *
 * @param table the table's quoted name
 * @param columns the quoted column names; if there are none, one row of defaults is inserted
 */
public record InsertStatement(String table, List<String> columns, List<List<Sql>> rows)
    implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("INSERT INTO ").text(table);
    if (columns.isEmpty()) {
      out.text(out.syntax().defaultValues());
      return;
    }
    out.text(" (").text(String.join(", ", columns)).text(") VALUES ");
    for (int i = 0; i < rows.size(); i++) {
      out.text(i == 0 ? "(" : ", (").list(", ", rows.get(i)).text(")");
    }
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new InsertStatement(
        table, columns, rows.stream().map(row -> Sql.map(row, change)).toList());
  }
}
