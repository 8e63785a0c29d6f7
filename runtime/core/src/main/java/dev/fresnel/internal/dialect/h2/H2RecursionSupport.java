package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.dialect.RecursionSupport;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.RecursiveQuery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Works around the limits of H2's recursive queries. */
final class H2RecursionSupport extends RecursionSupport {

  /**
   * A table expression cannot name an outer column, but it can read a session variable. H2 checks
   * types against a variable's last value, so each type has its own variables.
   */
  @Override
  public OuterValues pass(List<SqlExpression> values, String alias) {
    List<SqlExpression> variables = new ArrayList<>();
    List<Sql> assignments = new ArrayList<>();
    for (SqlExpression value : values) {
      int type = value.type().column().typeName().hashCode();
      Sql variable =
          Sql.of("@fresnel_" + alias + "_" + variables.size() + "_" + Integer.toHexString(type));
      variables.add(value.as(variable));
      assignments.add(Sql.format("SET({}, {}) IS NULL", variable, value.sql()));
    }
    return new OuterValues(
        variables,
        subquery ->
            Sql.format(
                "CASE WHEN CARDINALITY(ARRAY[{}]) > 0 THEN {} END",
                Sql.join(", ", assignments),
                subquery));
  }

  @Override
  public boolean reusesResults() {
    return false;
  }

  /**
   * H2's UNION goes on from rows that it has found before, and so never leaves a cycle. Each row
   * therefore carries its path, and does not return to it. Only one path to a row is kept at each
   * depth, since their number can grow exponentially. A shortest path is never cut off by this.
   */
  @Override
  public RecursiveQuery safeFromCycles(
      RecursiveQuery query, List<Sql> startKey, List<Sql> nextKey) {
    SelectQuery start = query.start();
    SelectQuery step = query.step();
    Sql path = new ColumnName(query.name(), "c" + start.columns().size());
    return new RecursiveQuery(
        query.name(),
        alsoSelecting(start, Sql.format("CAST(ARRAY[{}] AS VARCHAR ARRAY)", text(startKey))),
        alsoSelecting(step, Sql.format("MIN(ARRAY_APPEND({}, {}))", path, text(nextKey)))
            .and(Sql.format("NOT ARRAY_CONTAINS({}, {})", path, text(nextKey)))
            .groupBy(step.columns()),
        false,
        query.result());
  }

  private static Sql text(List<Sql> key) {
    return Sql.format("CAST(JSON_ARRAY({}) AS VARCHAR)", Sql.join(", ", key));
  }

  private static SelectQuery alsoSelecting(SelectQuery query, Sql value) {
    return query.select(Stream.concat(query.columns().stream(), Stream.of(value)).toList());
  }
}
