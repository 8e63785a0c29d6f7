package dev.fresnel.internal.sql;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * An UPDATE statement.
 *
 * @param table the table's quoted name
 * @param assignments the new values, by quoted column name
 */
public record UpdateStatement(String table, Map<String, Sql> assignments, Sql where)
    implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.text("UPDATE ").text(table);
    String separator = " SET ";
    for (Map.Entry<String, Sql> assignment : assignments.entrySet()) {
      out.text(separator).text(assignment.getKey()).text(" = ").write(assignment.getValue());
      separator = ", ";
    }
    out.where(where);
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    Map<String, Sql> changed = new LinkedHashMap<>();
    assignments.forEach((column, value) -> changed.put(column, change.apply(value)));
    return new UpdateStatement(table, changed, change.apply(where));
  }
}
