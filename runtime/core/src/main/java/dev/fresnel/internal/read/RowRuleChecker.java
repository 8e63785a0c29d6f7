package dev.fresnel.internal.read;

import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.KeyList;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.RowRestrictions;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Asks the database which of some rows pass their table's row rules. */
public final class RowRuleChecker {
  private RowRuleChecker() {}

  /**
   * Returns the keys of the rows that exist and pass the rules or, if {@code passing} is false,
   * exist and fail them.
   */
  public static Set<Object> keys(
      RequestEnvironment environment, TableType<?> table, List<Row> rows, boolean passing) {
    List<Object> keys =
        rows.stream()
            .map(row -> RowKeys.of(row, table.requireKey()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    StatementScope statement = new StatementScope(environment);
    JoinedTables all =
        statement.withoutRowRules(
            () -> JoinedTables.of(statement, table, TrashedFilter.WITH, List.of()));
    List<SqlExpression> columns = all.row().comparable(table.key());
    boolean exact = KeyList.matchExactly(statement.dialect(), columns, keys);
    List<SqlExpression> matched =
        (exact ? KeyList.plain(keys) : KeyList.numbered(keys)).restrict(all.from(), columns);
    Sql visible = RowRestrictions.visible(all.row());
    all.from().where(passing ? visible : Sql.not(visible));
    Set<Object> found = new HashSet<>();
    environment
        .session()
        .query(
            all.from().query().select(SqlExpression.sql(matched)),
            result ->
                found.add(
                    exact
                        ? Objects.requireNonNull(
                            KeyReader.read(result, statement.dialect(), matched))
                        : keys.get(result.getInt(1))));
    return found;
  }
}
