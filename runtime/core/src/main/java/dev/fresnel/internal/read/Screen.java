package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.RowRestrictions;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks the database which of some rows pass their table's row rules. */
public final class Screen {
  private Screen() {}

  /**
   * Returns the keys of the rows that exist and pass the rules or, if {@code passing} is false,
   * exist and fail them.
   */
  public static Set<Object> keys(
      Environment environment, TableType<?> table, List<Row> rows, boolean passing) {
    Set<Object> keys =
        rows.stream()
            .map(row -> Keys.of(row, table.key()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Statement statement = new Statement(environment);
    Joined all =
        statement.withoutRowRules(() -> Joined.of(statement, table, TrashedFilter.WITH, List.of()));
    all.from().where(all.row().condition(table.keyIn(keys)));
    Sql visible = RowRestrictions.visible(all.row());
    all.from().where(passing ? visible : Sql.not(visible));
    List<Expr> key = all.row().comparable(table.key());
    Map<Object, Boolean> found = new HashMap<>();
    environment
        .session()
        .query(
            all.from().query().select(Expr.sql(key)),
            result ->
                found.put(
                    Objects.requireNonNull(KeyReader.read(result, statement.dialect(), key)),
                    true));
    Keys.addLooseMatches(found, keys);
    return found.keySet();
  }
}
