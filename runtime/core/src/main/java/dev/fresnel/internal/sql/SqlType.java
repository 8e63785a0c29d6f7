package dev.fresnel.internal.sql;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.value.Ranking;
import dev.fresnel.internal.value.StorageType;
import java.sql.Types;
import org.jspecify.annotations.Nullable;

/**
 * The type of a SQL expression: how the model stores it, and the column that holds it.
 *
 * @param element the storage type of an array's elements
 * @param ranking the order of a ranked enum; null for any other type
 */
public record SqlType(
    StorageType kind, StorageType element, ColumnDefinition column, @Nullable Ranking ranking) {
  public SqlType(StorageType kind, StorageType element, ColumnDefinition column) {
    this(kind, element, column, null);
  }

  /** The type of a value that no column holds. */
  public static SqlType of(StorageType kind) {
    return new SqlType(kind, kind, ColumnDefinition.COMPUTED);
  }

  /**
   * Returns the type of a value that is computed from values of this type. A sum of floats is not
   * limited to a float's precision.
   */
  public SqlType withKind(StorageType other) {
    return column.singlePrecision() ? of(other) : new SqlType(other, other, column);
  }

  /** For a fractional value, returns the storage type that holds the column's values exactly. */
  public StorageType width() {
    return switch (column.jdbcType()) {
      case Types.REAL -> StorageType.FLOAT;
      case Types.FLOAT, Types.DOUBLE -> StorageType.DOUBLE;
      default -> column.numeric() ? StorageType.DECIMAL : kind;
    };
  }

  public SqlType elementType() {
    return withKind(element);
  }

  /** Returns this type with the order of a ranked enum, or with none. */
  public SqlType ranked(@Nullable Ranking order) {
    return new SqlType(kind, element, column, order);
  }
}
