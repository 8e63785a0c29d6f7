package dev.fresnel.internal.sql;

import java.util.List;

/**
 * A query for some rows of keys, with the columns c0, c1 and so on.
 *
 * @param query the rows as the dialect writes them
 */
public record KeyTable(List<SqlType> types, List<List<Object>> rows, Sql query) implements Sql {
  @Override
  public void writeTo(SqlWriter out) {
    out.write(query);
  }
}
