package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;

/** The optimizer of H2. */
final class H2Optimizer extends Optimizer {
  static final Optimizer INSTANCE = new H2Optimizer();

  @Override
  public boolean ordersByFixedColumns() {
    return true;
  }

  @Override
  public boolean mergesDerivedTables() {
    return false;
  }

  /** The time to parse a union grows with the square of its length. */
  @Override
  public int maxParentsInUnion() {
    return 100;
  }

  /** Only an outer join keeps its place. The repeated condition makes it an inner join again. */
  @Override
  public SelectQuery joinInOrder(SelectQuery query, FromItem table, Sql on) {
    return query.join(table.joined(FromItem.JoinType.LEFT, on)).and(on);
  }
}
