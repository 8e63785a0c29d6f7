package dev.fresnel.internal.sql;

import java.util.function.UnaryOperator;

/**
 * A query over a recursive table expression, whose columns are named c0, c1 and so on.
 *
 * @param name the table expression's name, from {@link #nameFor}
 * @param start its first rows
 * @param step the rows that follow from the latest ones
 * @param skipsKnownRows whether the database drops a row that it has found before
 * @param result the query that reads it
 */
public record RecursiveQuery(
    String name, SelectQuery start, SelectQuery step, boolean skipsKnownRows, SelectQuery result)
    implements Sql {
  private static final String KEYWORDS = "WITH RECURSIVE ";
  private static final String PREFIX = "fresnel_walk_";

  /** Makes a name from a fresh alias. The alias alone could hide one of the user's tables. */
  public static String nameFor(String alias) {
    return PREFIX + alias;
  }

  /** Whether the text of a statement has such a query. */
  public static boolean occursIn(String sql) {
    return sql.contains(KEYWORDS + PREFIX);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.text(KEYWORDS).text(name);
    for (int i = 0; i < start.columns().size(); i++) {
      out.text(i == 0 ? "(c" : ", c").text(Integer.toString(i));
    }
    out.text(") AS (").write(start).text(skipsKnownRows ? " UNION " : " UNION ALL ");
    out.write(step).text(") ").write(result);
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new RecursiveQuery(
        name,
        start.mapChildren(change),
        step.mapChildren(change),
        skipsKnownRows,
        result.mapChildren(change));
  }
}
