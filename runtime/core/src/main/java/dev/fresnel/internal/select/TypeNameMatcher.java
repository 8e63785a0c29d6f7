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

/** Finds the types that the values of a polymorphic key's type column name. */
public record TypeNameMatcher(
    RequestEnvironment environment, TableType<?> table, TableColumn<?, ?> column) {
  /**
   * Returns the type for each name that stands for one. If the column has a collation that may take
   * "post" for "Post", one statement asks the database about the names that are not spelled
   * exactly.
   */
  public Map<String, TableType<?>> match(Collection<String> names, List<TableType<?>> types) {
    Map<String, TableType<?>> matches = new HashMap<>();
    types.forEach(type -> matches.put(type.storedAs(), type));
    StatementScope statement = new StatementScope(environment);
    TableAlias row = TableAlias.of(statement, table, statement.freshAlias());
    SqlExpression stored = row.comparable(column);
    KeyComparison comparison = statement.dialect().keys();
    List<String> doubtful =
        names.stream()
            .distinct()
            .filter(name -> !matches.containsKey(name) && !comparison.isExact(stored.type(), name))
            .toList();
    if (doubtful.isEmpty() || types.isEmpty()) {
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
            numbered(stored.type(), types.stream().map(TableType::storedAs).toList()));
    environment
        .session()
        .query(
            query,
            result -> matches.put(doubtful.get(result.getInt(1)), types.get(result.getInt(2))));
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
