package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An AND or an OR of at least two conditions. It is always written in brackets. */
public record LogicalOperation(Operator operator, List<Sql> conditions) implements Sql {
  /** A longer run is written as a balanced tree, since SQLite refuses expressions 1,000 deep. */
  private static final int LONGEST_RUN = 16;

  /** How the conditions are combined. */
  public enum Operator {
    AND,
    OR
  }

  /** Combines conditions, and leaves out constants that cannot change the result. */
  static Sql of(Operator operator, List<Sql> conditions) {
    if (conditions.size() == 1) {
      return conditions.get(0);
    }
    Sql neutral = operator == Operator.AND ? TRUE : FALSE;
    Sql decisive = operator == Operator.AND ? FALSE : TRUE;
    List<Sql> kept = new ArrayList<>(conditions.size());
    for (Sql condition : conditions) {
      if (decisive.equals(condition)) {
        return decisive;
      }
      if (!neutral.equals(condition)) {
        kept.add(condition);
      }
    }
    if (kept.size() < 2) {
      return kept.isEmpty() ? neutral : kept.get(0);
    }
    return new LogicalOperation(operator, List.copyOf(kept));
  }

  @Override
  public void writeTo(SqlWriter out) {
    write(out, operator == Operator.AND ? " AND " : " OR ", conditions);
  }

  private static void write(SqlWriter out, String separator, List<Sql> run) {
    out.text("(");
    if (run.size() > LONGEST_RUN) {
      write(out, separator, run.subList(0, run.size() / 2));
      out.text(separator);
      write(out, separator, run.subList(run.size() / 2, run.size()));
    } else {
      out.list(separator, run);
    }
    out.text(")");
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return of(operator, Sql.map(conditions, change));
  }

  @Override
  public boolean isTwoValued() {
    return conditions.stream().allMatch(Sql::isTwoValued);
  }
}
