package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/** One entry of an ORDER BY. */
public record OrderTerm(SqlExpression value, boolean descending, boolean nullsFirst)
    implements Sql {
  public static OrderTerm ascending(SqlExpression value) {
    return new OrderTerm(value, false, false);
  }

  /** The terms that give the same rows in the opposite order. */
  public static List<OrderTerm> reversed(List<OrderTerm> terms) {
    return terms.stream()
        .map(term -> new OrderTerm(term.value, !term.descending, !term.nullsFirst))
        .toList();
  }

  /** The same direction, for another value. */
  public OrderTerm with(SqlExpression other) {
    return new OrderTerm(other, descending, nullsFirst);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.write(out.syntax().orderBy(this));
  }

  @Override
  public OrderTerm mapChildren(UnaryOperator<Sql> change) {
    return with(value.map(change));
  }
}
