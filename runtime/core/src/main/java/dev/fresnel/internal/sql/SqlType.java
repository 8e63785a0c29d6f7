package dev.fresnel.internal.sql;

import dev.fresnel.internal.value.Kind;
import java.sql.Types;

/**
 * The type of a SQL expression: how the model stores it, and the column that holds it.
 *
 * @param element the storage type of an array's elements
 */
public record SqlType(Kind kind, Kind element, StoredColumn column) {

  /** The type of a value that no column holds. */
  public static SqlType of(Kind kind) {
    return new SqlType(kind, kind, StoredColumn.COMPUTED);
  }

  /**
   * Returns the type of a value that is computed from values of this type. A sum of floats is not
   * limited to a float's precision.
   */
  public SqlType withKind(Kind other) {
    return column.singlePrecision() ? of(other) : new SqlType(other, other, column);
  }

  /** For a fractional value, returns the storage type that holds the column's values exactly. */
  Kind width() {
    return switch (column.jdbcType()) {
      case Types.REAL -> Kind.FLOAT;
      case Types.FLOAT, Types.DOUBLE -> Kind.DOUBLE;
      default -> column.numeric() ? Kind.DECIMAL : kind;
    };
  }

  SqlType elementType() {
    return withKind(element);
  }
}
