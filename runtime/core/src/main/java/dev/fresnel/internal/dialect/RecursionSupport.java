package dev.fresnel.internal.dialect;

import dev.fresnel.internal.sql.RecursiveQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a database runs recursive queries. The methods here suit standard SQL. */
public class RecursionSupport {
  public static final RecursionSupport STANDARD = new RecursionSupport();

  /**
   * The values of an enclosing query's row, as a recursive subquery reads them.
   *
   * @param around wraps the subquery in whatever passes the values to it
   */
  public record OuterValues(List<SqlExpression> values, UnaryOperator<Sql> around) {}

  protected RecursionSupport() {}

  /**
   * Passes values into a recursive subquery, or returns null if the database cannot.
   *
   * @param alias an alias that the statement does not use otherwise
   */
  public @Nullable OuterValues pass(List<SqlExpression> values, String alias) {
    return new OuterValues(values, UnaryOperator.identity());
  }

  /** Whether a recursive subquery that reads no outer row is run once, and not for each row. */
  public boolean reusesResults() {
    return true;
  }

  /** Compares an indexed key column with a key that a recursive query has found. */
  public Sql lookUp(Sql column, Sql found) {
    return Sql.equal(column, found);
  }

  /**
   * Returns a form of the query that ends on data with cycles.
   *
   * @param startKey the key of the row that the query's start has found
   * @param nextKey the key of the row that its step has found
   */
  public RecursiveQuery safeFromCycles(
      RecursiveQuery query, List<Sql> startKey, List<Sql> nextKey) {
    return query;
  }
}
