package dev.fresnel.internal.read;

import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.RowRestrictions;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks the database which of some rows pass their table's row rules. */
public final class RowRuleChecker {
  private RowRuleChecker() {}

  /**
   * Returns the keys of the rows that exist and pass the rules or, if {@code passing} is false,
   * exist and fail them.
   */
  public static Set<Object> keys(
      RequestEnvironment environment, TableType<?> table, List<Row> rows, boolean passing) {
    Set<Object> keys =
        rows.stream()
            .map(row -> RowKeys.of(row, table.key()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    StatementScope statement = new StatementScope(environment);
    JoinedTables all =
        statement.withoutRowRules(
            () -> JoinedTables.of(statement, table, TrashedFilter.WITH, List.of()));
    all.from().where(all.row().condition(table.keyIn(keys)));
    Sql visible = RowRestrictions.visible(all.row());
    all.from().where(passing ? visible : Sql.not(visible));
    List<SqlExpression> key = all.row().comparable(table.key());
    Map<Object, Boolean> found = new HashMap<>();
    environment
        .session()
        .query(
            all.from().query().select(SqlExpression.sql(key)),
            result ->
                found.put(
                    Objects.requireNonNull(KeyReader.read(result, statement.dialect(), key)),
                    true));
    RowKeys.addLooseMatches(found, keys);
    return found.keySet();
  }
}
