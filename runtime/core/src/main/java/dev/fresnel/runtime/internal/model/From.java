package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The FROM and WHERE of a query or subquery. Every table enters a statement here, and gets its
 * {@link Reach} as it does, so no path can miss a row rule or a soft delete.
 */
public final class From {
  private final Statement statement;
  private final Sql.Builder tables = new Sql.Builder();
  private final List<Sql> conditions = new ArrayList<>(2);

  private Map<String, Sql> kindOf = Map.of();

  public From(Statement statement) {
    this.statement = statement;
  }

  /** Adds the first table. */
  public Alias table(Table<?> table, Trashed trashed) {
    return add(" FROM ", table, trashed);
  }

  /** Adds a derived table as the first. */
  void derived(Sql query, String alias) {
    tables.add(" FROM (").add(query).add(") ").add(alias);
  }

  Alias join(Table<?> table, Trashed trashed, Function<Alias, Sql> on) {
    Alias row = add(" JOIN ", table, trashed);
    tables.add(" ON ").add(on.apply(row));
    return row;
  }

  public void where(Sql condition) {
    conditions.add(condition);
  }

  /** The two clauses, with a space before them. */
  public Sql sql() {
    return sql(conditions);
  }

  /** The same, with another condition on the discriminator of one of its tables. */
  public Sql sql(Alias row, Sql kinds) {
    return sql(
        conditions.stream()
            .map(condition -> condition.equals(kindOf.get(row.name())) ? kinds : condition)
            .toList());
  }

  void ofKind(Alias row, Sql condition) {
    kindOf = new HashMap<>(kindOf);
    kindOf.put(row.name(), condition);
    where(condition);
  }

  private Sql sql(List<Sql> all) {
    Sql where = Sql.and(all);
    return where.equals(Sql.TRUE)
        ? tables.build()
        : Sql.format("{} WHERE {}", tables.build(), where);
  }

  /** A subquery for one value. */
  public Sql select(Sql value) {
    return Sql.format("(SELECT {}{})", value, sql());
  }

  private Alias add(String keyword, Table<?> table, Trashed trashed) {
    Alias row = Alias.of(statement, table, statement.freshAlias());
    tables.add(keyword).add(row.stored().quoted()).add(" ").add(row.name());
    table.reach().restrict(this, row, trashed);
    if (table.reach().personal() && !statement.seesAll()) {
      where(table.reach().visible(statement, row));
    }
    return row;
  }
}
