package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.catalogue.CatalogueReader;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableKeysReader;
import dev.fresnel.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.Map;

/** H2's tables. */
final class H2CatalogueReader extends CatalogueReader {
  private static final int BITS_OF_A_FLOAT = 24;

  H2CatalogueReader(Connection connection, Dialect dialect) throws SQLException {
    super(connection, dialect::quote);
  }

  @Override
  protected TableKeysReader keys() {
    return H2KeyQueries.READER;
  }

  @Override
  protected String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** FLOAT(n) is of either width. */
  @Override
  protected void refine(String schema, String table, Map<String, ColumnDefinition> columns) {
    columns.replaceAll(
        (name, column) ->
            column.jdbcType() == Types.FLOAT && column.size() <= BITS_OF_A_FLOAT
                ? column.withType("real", Types.REAL)
                : column);
  }
}
