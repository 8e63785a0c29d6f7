package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableKeys;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SQLite's tables, from its pragmas: the driver's metadata does not see attached databases. */
record SqliteCatalogueReader(Dialect dialect) {
  private static final Pattern DECLARED =
      Pattern.compile(
          "([^(]*)(?:\\(\\s*(\\d{1,9})\\s*(?:,\\s*(\\d{1,9})\\s*)?\\))?.*", Pattern.DOTALL);

  /** An INTEGER PRIMARY KEY is the row id: never NULL, and filled by the database. */
  private static final String COLUMNS =
      "SELECT name, type, \"notnull\" OR pk, dflt_value IS NOT NULL OR hidden OR (upper(type) ="
          + " 'INTEGER' AND pk AND max(pk) OVER () = 1) FROM pragma_table_xinfo(?, ?) ORDER BY cid";

  @Nullable TableDefinition describe(Connection connection, TableName table) throws SQLException {
    List<ColumnDefinition> columns = new ArrayList<>();
    String owner = table.schema().isEmpty() ? "" : dialect.quote(table.schema()) + ".";
    Connection own = connection.getMetaData().getConnection();
    try (PreparedStatement pragma = own.prepareStatement(COLUMNS)) {
      pragma.setString(1, table.name());
      pragma.setString(2, table.schema().isEmpty() ? null : table.schema());
      try (ResultSet rows = pragma.executeQuery()) {
        while (rows.next()) {
          columns.add(column(rows));
        }
      }
      if (hasNoCollation(own, owner, table.name())) {
        columns.replaceAll(column -> column.withCollation(SqliteKeyComparison.BINARY));
      }
    } catch (SQLException e) {
      if (!String.valueOf(e.getMessage()).contains("unknown database")) {
        throw e;
      }
    }
    // SQLite ignores letter case in names, even in quoted ones.
    TableName identity =
        new TableName(
            table.schema().isEmpty() ? "main" : table.schema().toLowerCase(Locale.ROOT),
            table.name().toLowerCase(Locale.ROOT));
    if (columns.isEmpty()) {
      return null;
    }
    String catalogue = owner + "sqlite_master";
    boolean view = isView(own, catalogue, table.name());
    TableKeys keys =
        view
            ? TableKeys.NONE
            : SqliteKeyQueries.reader(catalogue)
                .read(own, table.schema().isEmpty() ? null : table.schema(), table.name());
    return new TableDefinition(identity, owner + dialect.quote(table.name()), columns, view, keys);
  }

  private static boolean isView(Connection connection, String catalogue, String name)
      throws SQLException {
    try (PreparedStatement query =
        connection.prepareStatement(
            "SELECT 1 FROM " + catalogue + " WHERE type = 'view' AND name = ? COLLATE NOCASE")) {
      query.setString(1, name);
      try (ResultSet rows = query.executeQuery()) {
        return rows.next();
      }
    }
  }

  /**
   * No pragma gives a column's collation, but a table whose definition names none has the default.
   * A view may take its columns from any table.
   */
  private static boolean hasNoCollation(Connection connection, String owner, String table)
      throws SQLException {
    String master = owner + "sqlite_master";
    try (PreparedStatement query =
        connection.prepareStatement(
            "SELECT 1 FROM "
                + master
                + " t WHERE t.name = ? COLLATE NOCASE AND NOT EXISTS (SELECT 1 FROM "
                + master
                + " o WHERE (o.name = t.name OR t.type = 'view') AND o.sql LIKE '%collate%')")) {
      query.setString(1, table);
      try (ResultSet rows = query.executeQuery()) {
        return rows.next();
      }
    }
  }

  private ColumnDefinition column(ResultSet row) throws SQLException {
    Matcher declared = DECLARED.matcher(row.getString(2).toLowerCase(Locale.ROOT));
    String type = declared.matches() ? declared.group(1).strip() : "";
    int size = declared.group(2) == null ? 0 : Integer.parseInt(declared.group(2));
    int scale = declared.group(3) == null ? 0 : Integer.parseInt(declared.group(3));
    return new ColumnDefinition(
        row.getString(1),
        dialect.quote(row.getString(1)),
        type,
        affinity(type),
        size,
        scale,
        !row.getBoolean(3),
        row.getBoolean(4),
        "",
        "",
        Set.of());
  }

  private static int affinity(String type) {
    if (type.contains("int")) return Types.BIGINT;
    if (type.contains("char") || type.contains("text") || type.contains("clob"))
      return Types.VARCHAR;
    if (type.contains("blob") || type.contains("binary") || type.equals("bytea")) return Types.BLOB;
    if (type.contains("real") || type.contains("floa") || type.contains("doub"))
      return Types.DOUBLE;
    return type.equals("numeric") || type.equals("decimal") ? Types.NUMERIC : Types.NULL;
  }
}
