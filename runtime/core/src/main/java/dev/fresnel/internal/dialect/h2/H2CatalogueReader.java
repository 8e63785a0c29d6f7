package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.catalogue.CatalogueReader;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableKeysReader;
import dev.fresnel.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** H2's tables. */
final class H2CatalogueReader extends CatalogueReader {
  private static final int BITS_OF_A_FLOAT = 24;
  private static final String COLLATIONS =
      "SELECT COLUMN_NAME, COALESCE(COLLATION_NAME, '') FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ?";

  private static final String LABELS =
      """
      SELECT COLUMN_NAME, VALUE_NAME FROM INFORMATION_SCHEMA.COLUMNS
      JOIN INFORMATION_SCHEMA.ENUM_VALUES ON OBJECT_SCHEMA = TABLE_SCHEMA
        AND OBJECT_NAME = TABLE_NAME AND ENUM_IDENTIFIER = DTD_IDENTIFIER
      WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? ORDER BY CAST(VALUE_ORDINAL AS INT)""";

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

  /** Adds the collations and the members of enums, and tells the two widths of FLOAT(n) apart. */
  @Override
  protected void refine(String schema, String table, Map<String, ColumnDefinition> columns)
      throws SQLException {
    queryTable(
        COLLATIONS,
        schema,
        table,
        row -> {
          String collation = row.getString(2);
          columns.computeIfPresent(
              row.getString(1), (name, column) -> column.withCollation(collation));
        });
    if (columns.values().stream().anyMatch(column -> column.typeName().startsWith("enum"))) {
      Map<String, List<String>> labels = new HashMap<>();
      queryTable(
          LABELS,
          schema,
          table,
          row ->
              labels
                  .computeIfAbsent(row.getString(1), unused -> new ArrayList<>())
                  .add(row.getString(2)));
      columns.replaceAll(
          (name, column) -> column.withLabels(List.copyOf(labels.getOrDefault(name, List.of()))));
    }
    columns.replaceAll(
        (name, column) ->
            column.jdbcType() == Types.FLOAT && column.size() <= BITS_OF_A_FLOAT
                ? column.withType("real", Types.REAL)
                : column);
  }
}
