package dev.fresnel.internal.sql;

import java.util.List;
import java.util.function.UnaryOperator;

/** The rows of several queries, one after another. */
public record UnionAll(List<SelectQuery> branches) implements Sql {
  /**
   * A branch with a limit is written as a derived table, the one form that every database takes.
   */
  @Override
  public void writeTo(SqlWriter out) {
    for (int i = 0; i < branches.size(); i++) {
      SelectQuery branch = branches.get(i);
      out.text(i == 0 ? "" : " UNION ALL ");
      if (branch.limit() == null) {
        out.write(branch);
      } else {
        out.text("SELECT * FROM (").write(branch).text(") b");
      }
    }
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new UnionAll(branches.stream().map(branch -> branch.mapChildren(change)).toList());
  }
}
