package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/** The exact complement of a condition: true where the condition is false or NULL. */
public record Complement(Sql condition) implements Sql {
  /**
   * A plain NOT is used where it means the same, since databases plan NOT EXISTS as an anti-join.
   */
  @Override
  public void writeTo(SqlWriter out) {
    if (condition.isTwoValued()) {
      out.text("(NOT ").write(condition).text(")");
    } else {
      out.text("(").write(condition).text(") IS NOT TRUE");
    }
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return Sql.not(change.apply(condition));
  }

  @Override
  public boolean isTwoValued() {
    return true;
  }
}
