package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.TableReference;
import org.jspecify.annotations.Nullable;

/**
 * The one equality by which a subquery on a single table depends on a row of the outer query.
 *
 * @param rest the subquery without that equality
 */
record Correlation(ColumnName inner, ColumnName outer, TableDefinition table, SelectQuery rest) {
  /** Returns null if the subquery has another form. */
  static @Nullable Correlation of(SelectQuery subquery, Dialect dialect) {
    if (subquery.from().size() != 1
        || subquery.limit() != null
        || !subquery.groupBy().isEmpty()
        || !(subquery.from().get(0).source() instanceof TableReference table)) {
      return null;
    }
    String alias = subquery.from().get(0).alias();
    SelectQuery flat = new QueryFacts(subquery, dialect).query();
    for (Sql condition : flat.where()) {
      if (SqlPatterns.template(condition).equals(SqlPatterns.EQUAL)
          && SqlPatterns.operand(condition, 0) instanceof ColumnName inner
          && SqlPatterns.operand(condition, 1) instanceof ColumnName outer
          && inner.alias().equals(alias)
          && !outer.alias().equals(alias)) {
        SelectQuery rest = flat.without(condition);
        return SqlPatterns.mentions(rest, outer.alias())
            ? null
            : new Correlation(inner, outer, table.definition(), rest);
      }
    }
    return null;
  }

  /**
   * Whether the equality holds for the same rows with its sides exchanged. On SQLite, the collation
   * of the left column decides.
   */
  boolean isSymmetric(TableDefinition outerTable, Optimizer optimizer) {
    ColumnDefinition own = QueryFacts.definition(table, inner);
    ColumnDefinition other = QueryFacts.definition(outerTable, outer);
    return own != null && other != null && optimizer.shareCollation(own, other);
  }
}
