package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compares texts under the collation of a column, which may take "post" for "Post". It runs one
 * statement, and only if the texts are spelled differently and the collation may not be exact.
 */
public record CollationMatcher(
    RequestEnvironment environment, TableType<?> table, TableColumn<?, ?> column) {
  /** Returns the type for each value of a polymorphic key's type column that names one. */
  public Map<String, TableType<?>> namedTypes(Collection<String> names, List<TableType<?>> types) {
    Map<String, TableType<?>> named = new HashMap<>();
    match(names, types.stream().map(TableType::storedAs).toList())
        .forEach((name, position) -> named.put(name, types.get(position)));
    return named;
  }

  public boolean areEqual(String one, String other) {
    return match(List.of(one), List.of(other)).containsKey(one);
  }

  /** Returns, for each text that equals one of the candidates, the position of that candidate. */
  private Map<String, Integer> match(Collection<String> names, List<String> candidates) {
    Map<String, Integer> matches = new HashMap<>();
    candidates.forEach(candidate -> matches.put(candidate, candidates.indexOf(candidate)));
    StatementScope statement = new StatementScope(environment);
    TableAlias row = TableAlias.of(statement, table, statement.freshAlias());
    SqlExpression stored = row.comparable(column);
    KeyComparison comparison = statement.dialect().keys();
    List<String> doubtful =
        names.stream()
            .distinct()
            .filter(name -> !matches.containsKey(name) && !comparison.isExact(stored.type(), name))
            .toList();
    if (doubtful.isEmpty() || candidates.isEmpty()) {
      return matches;
    }
    // The first branch has no rows, but gives the union the collation of the column.
    Sql query =
        Sql.format(
            "SELECT a.c0, b.c0 FROM ({} UNION ALL SELECT * FROM ({}) n) a JOIN ({}) b ON a.c1 = b.c1",
            SelectQuery.from(FromItem.table(row.stored().quoted(), row.name()))
                .select(Sql.format("0 AS c0, {} AS c1", stored.sql()))
                .and(Sql.FALSE),
            numbered(stored.type(), doubtful),
            numbered(stored.type(), candidates));
    environment
        .session()
        .query(query, result -> matches.put(doubtful.get(result.getInt(1)), result.getInt(2)));
    return matches;
  }

  private Sql numbered(SqlType type, List<String> names) {
    return environment
        .session()
        .dialect()
        .keys()
        .table(
            List.of(SqlType.of(StorageType.LONG), type),
            IntStream.range(0, names.size())
                .mapToObj(i -> List.<Object>of((long) i, names.get(i)))
                .toList());
  }
}
