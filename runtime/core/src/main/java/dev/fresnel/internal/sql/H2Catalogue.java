package dev.fresnel.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Map;

/** H2's tables. */
final class H2Catalogue extends Catalogue {
  private static final int BITS_OF_A_FLOAT = 24;

  H2Catalogue(Connection connection, Dialect dialect) throws SQLException {
    super(connection, dialect::quote);
  }

  @Override
  String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** FLOAT(n) is of either width. */
  @Override
  void refine(String schema, String table, Map<String, StoredColumn> columns) {
    columns.replaceAll(
        (name, column) ->
            column.jdbcType() == Types.FLOAT && column.size() <= BITS_OF_A_FLOAT
                ? column.withType("real", Types.REAL)
                : column);
  }
}
