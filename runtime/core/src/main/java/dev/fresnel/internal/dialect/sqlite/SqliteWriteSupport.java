package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.WriteSupport;
import dev.fresnel.internal.sql.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** SQLite's writes. */
final class SqliteWriteSupport extends WriteSupport {
  private static final String CASCADES =
      """
      SELECT t.name FROM pragma_table_list t, pragma_foreign_key_list(t.name, t.schema) k
      WHERE t.schema = ? COLLATE NOCASE AND k."table" = ? COLLATE NOCASE
        AND (on_delete NOT IN ('RESTRICT', 'NO ACTION') OR on_update NOT IN ('RESTRICT', 'NO ACTION'))""";

  @Override
  public List<TableName> cascadesTo(Connection connection, TableName table) throws SQLException {
    List<TableName> children = new ArrayList<>();
    queryTable(
        connection,
        CASCADES,
        table,
        row -> children.add(new TableName(table.schema(), row.getString(1))));
    return children;
  }

  /** There is no DEFAULT keyword, but a migration cannot give a column a default either. */
  @Override
  public Sql omittedValue() {
    return Sql.NULL;
  }
}
