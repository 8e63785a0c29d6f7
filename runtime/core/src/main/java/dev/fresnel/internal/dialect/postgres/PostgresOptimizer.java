package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.catalogue.ForeignKeyDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import org.jspecify.annotations.Nullable;

/** The optimizer of PostgreSQL. */
final class PostgresOptimizer extends Optimizer {
  static final Optimizer INSTANCE = new PostgresOptimizer();

  /** Row security can hide the referenced row, and a table that inherits has no such key. */
  private static final String GUARANTEE =
      "EXISTS (SELECT FROM pg_catalog.pg_constraint f JOIN pg_catalog.pg_class c ON c.oid = f.conrelid"
          + " WHERE c.oid = to_regclass({}) AND f.conname = CAST({} AS name) AND f.confrelid = to_regclass({})"
          + " AND f.convalidated AND NOT f.condeferrable AND NOT row_security_active(f.confrelid)"
          + " AND (c.relkind = 'p' OR NOT c.relhassubclass))";

  @Override
  public boolean hasLateralJoins() {
    return true;
  }

  @Override
  public boolean ordersByFixedColumns() {
    return true;
  }

  @Override
  public boolean sortsNullsHigh() {
    return true;
  }

  @Override
  public Sql distinctValues(TableDefinition table, String quotedColumn) {
    return distinctValuesByRecursion(table, quotedColumn);
  }

  @Override
  public @Nullable Sql guarantees(
      TableDefinition table, ForeignKeyDefinition key, TableDefinition target) {
    return key.enforced() && key.validated() && !key.deferrable()
        ? Sql.format(GUARANTEE, text(table.quoted()), text(key.name()), text(target.quoted()))
        : null;
  }

  private static Sql text(String value) {
    return BoundValue.of(value, (statement, at) -> statement.setString(at, value));
  }

  @Override
  public Sql inFewValues(Sql column, SelectQuery values) {
    return Sql.format("{} = ANY(ARRAY({}))", column, values);
  }
}
