package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.value.StorageType;
import java.sql.Types;

/** Which JDBC types hold which kinds of value. */
final class ColumnCompatibility {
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
}
