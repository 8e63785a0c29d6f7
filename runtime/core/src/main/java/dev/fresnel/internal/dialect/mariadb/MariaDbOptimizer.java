package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;

/** The optimizer of MariaDB and MySQL. It gets no index hints, which fail once an index is gone. */
final class MariaDbOptimizer extends Optimizer {
  static final Optimizer INSTANCE = new MariaDbOptimizer();

  @Override
  public String explain() {
    return "EXPLAIN FORMAT=JSON ";
  }

  @Override
  public boolean sortsIncrementally() {
    return false;
  }

  @Override
  public boolean indexesEndWithKey(TableDefinition table) {
    return true;
  }

  @Override
  public SelectQuery joinInOrder(SelectQuery query, FromItem table, Sql on) {
    return query.join(table.joined(FromItem.JoinType.STRAIGHT, on));
  }

  /** IS NULL also matches a zero date in a NOT NULL column. */
  @Override
  public Sql isNull(Sql value) {
    return Sql.format("{} <=> NULL", value);
  }

  @Override
  public String indexPrefix(ColumnDefinition column) {
    return column.typeName().endsWith("text") || column.typeName().endsWith("blob") ? "(191)" : "";
  }
}
