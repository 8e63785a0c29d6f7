package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.value.StorageType;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/** Which JDBC types hold which kinds of value. */
public final class ColumnCompatibility {
  private ColumnCompatibility() {}

  static boolean holds(ColumnDefinition column, StorageType kind) {
    int type = column.jdbcType();
    String name = column.typeName();
    boolean zoned = name.contains("timestamptz") || type == Types.TIMESTAMP_WITH_TIMEZONE;
    return column.untyped()
        || switch (kind) {
          case BOOLEAN, FLAG -> type == Types.BOOLEAN || type == Types.BIT || column.integral();
          case INT, LONG, BIG_INTEGER -> column.integral() || name.equals("year");
          case DECIMAL, FLOAT, DOUBLE -> column.numeric();
          case DURATION ->
              (column.interval() && !name.contains("month") && !name.contains("year"))
                  || type == Types.TIME
                  || column.numeric();
          case TEXT, ENUM, RANK ->
              column.textual()
                  || type == Types.OTHER
                  || name.equals("uuid")
                  || name.startsWith("enum");
          case DATE -> type == Types.DATE;
          case TIME -> type == Types.TIME;
          case DATE_TIME -> type == Types.TIMESTAMP && !zoned;
          case INSTANT -> type == Types.TIMESTAMP || zoned;
          case UUID -> name.equals("uuid") || column.textual() || column.binary();
          case JSON -> name.startsWith("json") || column.textual();
          case BYTES -> column.binary();
          case ARRAY -> type == Types.ARRAY || name.startsWith("json") || column.textual();
        };
  }

  /** Describes the elements of an array or a SET. Returns null if their type is not known. */
  public static @Nullable ColumnDefinition elementOf(ColumnDefinition column) {
    if (column.typeName().equals("set")) {
      return column.withType("varchar", Types.VARCHAR);
    }
    // PostgreSQL says _int4, and H2 says integer array.
    String name = column.typeName().replaceFirst("^_", "").replaceAll(" array.*|\\([^)]*\\)", "");
    int type =
        switch (name) {
          case "int2", "int4", "int8", "tinyint", "smallint", "integer", "bigint" -> Types.BIGINT;
          case "float4", "float8", "real", "double precision" -> Types.DOUBLE;
          case "text", "varchar", "bpchar", "character", "character varying" -> Types.VARCHAR;
          case "bool", "boolean" -> Types.BOOLEAN;
          case "date" -> Types.DATE;
          default -> Types.NULL;
        };
    return column.jdbcType() == Types.ARRAY && type != Types.NULL
        ? column.withType(name, type)
        : null;
  }
}
