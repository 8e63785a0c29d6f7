package dev.fresnel.internal.sql;

import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A value in a statement: its SQL, how it is read and bound, and whether it can be NULL. */
public record Expr(Sql sql, SqlType type, boolean nullable) {

  public static Expr constant(int number) {
    return new Expr(new IntegerLiteral(number), SqlType.of(Kind.INT), false);
  }

  /**
   * Whether this is a {@link #constant}. ORDER BY and GROUP BY would take one for a column's
   * position.
   */
  public boolean isConstant() {
    return sql instanceof IntegerLiteral;
  }

  /** Returns the same value with other SQL, such as its name outside a derived table. */
  public Expr as(Sql other) {
    return new Expr(other, type, nullable);
  }

  /** Returns the same SQL, to be read and bound as another storage type. */
  Expr readAs(Kind kind) {
    return new Expr(sql, new SqlType(kind, kind, type.column()), nullable);
  }

  /** The same value, with its SQL changed by a function. */
  public Expr map(UnaryOperator<Sql> change) {
    return as(change.apply(sql));
  }

  public Expr orNull() {
    return new Expr(sql, type, true);
  }

  public Kind kind() {
    return type.kind();
  }

  public static List<Sql> sql(List<Expr> values) {
    List<Sql> parts = new ArrayList<>(values.size());
    for (Expr value : values) {
      parts.add(value.sql);
    }
    return parts;
  }
}
