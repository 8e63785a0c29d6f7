package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.value.Kind;
import java.sql.Types;

/**
 * What the model says a value is, beside what the database holds it in.
 *
 * @param element the kind of an array's elements
 */
public record SqlType(Kind kind, Kind element, StoredColumn column) {

  /** The type of a value that no column holds. */
  public static SqlType of(Kind kind) {
    return new SqlType(kind, kind, StoredColumn.COMPUTED);
  }

  /** The type of what is worked out from such values. A sum is not held to a float's digits. */
  public SqlType withKind(Kind other) {
    return column.singlePrecision() ? of(other) : new SqlType(other, other, column);
  }

  /** For a kind of fraction, the one that holds the column's values exactly. */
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
