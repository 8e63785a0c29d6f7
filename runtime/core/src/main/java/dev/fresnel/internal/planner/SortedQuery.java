package dev.fresnel.internal.planner;

import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;

/**
 * A sorted query before its select list is chosen.
 *
 * @param values all that may be selected, which includes the value of each term of the order. The
 *     planner returns the same values, in the same places, as its own query names them
 */
public record SortedQuery(SelectQuery query, List<SqlExpression> values) {
  SortedQuery with(SelectQuery other) {
    return new SortedQuery(other, values);
  }

  SortedQuery replace(Sql target, Sql replacement) {
    return new SortedQuery(
        query.replace(target, replacement),
        values.stream().map(value -> value.as(value.sql().replace(target, replacement))).toList());
  }
}
