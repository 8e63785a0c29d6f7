package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Joined;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.Trashed;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks the database which of some rows a table's rules keep from the viewer. */
public final class Screen {
  private Screen() {}

  /** The keys, as {@link Keys} makes them, of those that exist and fail the rules. */
  public static Set<Object> refused(Environment environment, Table<?> table, List<Row> rows) {
    Set<Object> keys =
        rows.stream()
            .map(row -> Keys.of(row, table.key()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    Statement statement = new Statement(environment);
    Joined all = statement.seeing(true, () -> Joined.of(statement, table, Trashed.WITH, List.of()));
    all.from().where(table.keyIn(keys).render(statement, all.row()));
    all.from().where(Sql.not(table.reach().visible(statement, all.row())));
    List<Expr> key = all.row().comparable(table.key());
    Set<Object> refused = new HashSet<>();
    environment
        .session()
        .query(
            Sql.format("SELECT {}{}", Sql.join(", ", Expr.sql(key)), all.from().sql()),
            result -> {
              List<@Nullable Object> parts = new ArrayList<>();
              for (Expr part : key) {
                parts.add(statement.dialect().values().read(result, parts.size() + 1, part.type()));
              }
              refused.add(Objects.requireNonNull(Keys.of(parts)));
            });
    return refused;
  }
}
