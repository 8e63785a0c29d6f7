package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.catalogue.CatalogueReader;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.ColumnDefinition.Trait;
import dev.fresnel.internal.catalogue.TableKeysReader;
import dev.fresnel.internal.dialect.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** PostgreSQL's tables. A column of a domain is described as one of the type beneath it. */
final class PostgresCatalogueReader extends CatalogueReader {
  private static final String COLUMNS =
      """
      WITH RECURSIVE typed AS (
        SELECT attname, attcollation, atttypid AS type, atttypmod AS modifier,
          FALSE AS in_domain, FALSE AS filled
        FROM pg_catalog.pg_attribute
          JOIN pg_catalog.pg_class c ON c.oid = attrelid
          JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace
        WHERE nspname = ? AND relname = ? AND attnum > 0 AND NOT attisdropped
        UNION ALL
        SELECT attname, attcollation, typbasetype, typtypmod, TRUE, filled OR typdefault IS NOT NULL
        FROM typed JOIN pg_catalog.pg_type t ON t.oid = type AND typtype = 'd')
      SELECT attname, typname, typcategory, in_domain, filled, format_type(type, -1) AS cast_name,
        COALESCE(information_schema._pg_char_max_length(type, modifier),
          information_schema._pg_numeric_precision(type, modifier)) AS size,
        COALESCE(information_schema._pg_numeric_scale(type, modifier),
          information_schema._pg_datetime_precision(type, modifier)) AS scale,
        COALESCE(NULLIF(collname, 'default'), '') AS collation_name,
        NOT collisdeterministic AS nondeterministic,
        ARRAY(SELECT CAST(enumlabel AS text) FROM pg_catalog.pg_enum
          WHERE enumtypid IN (type, typelem) ORDER BY enumsortorder) AS labels,
        scale(CAST(CAST(0 AS money) AS numeric)) AS money_scale
      FROM typed JOIN pg_catalog.pg_type t ON t.oid = type AND typtype <> 'd'
        LEFT JOIN pg_catalog.pg_collation c ON c.oid = attcollation""";

  private static final int DIGITS_OF_MONEY = 19;
  private static final String ARRAY = "A";
  private static final String ENUM = "E";
  private static final String GEOMETRIC = "G";

  /** Types that read as text, but neither compare nor sort. */
  private static final Set<String> UNORDERED = Set.of("json", "jsonpath", "xml");

  PostgresCatalogueReader(Connection connection, Dialect dialect) throws SQLException {
    super(connection, dialect::quote);
  }

  @Override
  protected TableKeysReader keys() {
    return PostgresKeyQueries.READER;
  }

  @Override
  protected String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  protected List<String> defaultSchemas() throws SQLException {
    try (PreparedStatement path =
            connection.prepareStatement("SELECT unnest(current_schemas(true))");
        ResultSet rows = path.executeQuery()) {
      List<String> schemas = new ArrayList<>();
      while (rows.next()) {
        schemas.add(rows.getString(1));
      }
      return schemas;
    }
  }

  @Override
  protected void refine(String schema, String table, Map<String, ColumnDefinition> columns)
      throws SQLException {
    queryTable(
        COLUMNS,
        schema,
        table,
        row -> {
          ColumnDefinition column = columns.get(row.getString("attname"));
          if (column != null) {
            columns.put(column.name(), refined(column, row));
          }
        });
  }

  private static ColumnDefinition refined(ColumnDefinition column, ResultSet row)
      throws SQLException {
    String type = row.getString("typname").toLowerCase(Locale.ROOT);
    String category = row.getString("typcategory");
    boolean domain = row.getBoolean("in_domain");
    boolean unordered = UNORDERED.contains(type) || category.equals(GEOMETRIC);
    boolean money = type.equals(PostgresValueConverter.MONEY);
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (row.getBoolean("nondeterministic")) {
      traits.add(Trait.NONDETERMINISTIC);
    }
    // The operators of enums do not take a domain over one.
    if (unordered || (domain && category.equals(ENUM))) {
      traits.add(Trait.NEEDS_CAST);
    }
    return new ColumnDefinition(
        column.name(),
        column.quoted(),
        type,
        domain || money ? jdbcType(type, category) : column.jdbcType(),
        money ? DIGITS_OF_MONEY : domain ? row.getInt("size") : column.size(),
        money ? row.getInt("money_scale") : domain ? row.getInt("scale") : column.scale(),
        column.nullable(),
        column.filled() || row.getBoolean("filled"),
        row.getString("collation_name"),
        unordered ? "text" : row.getString("cast_name"),
        traits,
        List.of((String[]) row.getArray("labels").getArray()));
  }

  /** What the driver would have said of the type itself. */
  private static int jdbcType(String type, String category) {
    return switch (type) {
      case "bool", "bit" -> Types.BIT;
      case "int2" -> Types.SMALLINT;
      case "int4" -> Types.INTEGER;
      case "int8" -> Types.BIGINT;
      case "numeric", "money" -> Types.NUMERIC;
      case "float4" -> Types.REAL;
      case "float8" -> Types.DOUBLE;
      case "bpchar" -> Types.CHAR;
      case "varchar", "text" -> Types.VARCHAR;
      case "bytea" -> Types.BINARY;
      case "date" -> Types.DATE;
      case "time" -> Types.TIME;
      case "timestamp", "timestamptz" -> Types.TIMESTAMP;
      default ->
          category.equals(ARRAY)
              ? Types.ARRAY
              : category.equals(ENUM) ? Types.VARCHAR : Types.OTHER;
    };
  }
}
