package dev.fresnel.internal.sql;

import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A value in a statement: its SQL, how it is read and bound, and whether it can be NULL. */
public record SqlExpression(Sql sql, SqlType type, boolean nullable) {

  public static SqlExpression constant(int number) {
    return new SqlExpression(new IntegerLiteral(number), SqlType.of(StorageType.INT), false);
  }

  /**
   * Whether this is a {@link #constant}. ORDER BY and GROUP BY would take one for a column's
   * position.
   */
  public boolean isConstant() {
    return sql instanceof IntegerLiteral;
  }

  /** Returns the same value with other SQL, such as its name outside a derived table. */
  public SqlExpression as(Sql other) {
    return new SqlExpression(other, type, nullable);
  }

  /** Returns the same SQL, to be read and bound as another storage type. */
  public SqlExpression readAs(StorageType kind) {
    return new SqlExpression(sql, new SqlType(kind, kind, type.column()), nullable);
  }

  /** The same value, with its SQL changed by a function. */
  public SqlExpression map(UnaryOperator<Sql> change) {
    return as(change.apply(sql));
  }

  /** The number of a {@link #constant}. */
  public int constantValue() {
    return ((IntegerLiteral) sql).value();
  }

  /** Whether this is computed from an {@link AbsentValue}, and so is NULL for every row. */
  public boolean isAbsent() {
    return nullable
        && !(sql instanceof ColumnName)
        && SqlPatterns.contains(sql, node -> node instanceof AbsentValue);
  }

  public SqlExpression notNull() {
    return new SqlExpression(sql, type, false);
  }

  public SqlExpression orNull() {
    return new SqlExpression(sql, type, true);
  }

  public StorageType kind() {
    return type.kind();
  }

  public static List<Sql> sql(List<SqlExpression> values) {
    List<Sql> parts = new ArrayList<>(values.size());
    for (SqlExpression value : values) {
      parts.add(value.sql);
    }
    return parts;
  }
}
