package dev.fresnel.internal.planner;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.ForeignKeyDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Optimizer;
import dev.fresnel.internal.sql.ColumnName;
import dev.fresnel.internal.sql.DerivedTable;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlPatterns;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.UnionAll;
import dev.fresnel.internal.value.StorageType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subquery that looks up a column of a row's parent, or of that parent's parent.
 *
 * @param above the look-up that gives the value, if it is not a column of this parent
 */
record ParentLookup(
    Correlation link, TableDefinition child, Sql value, @Nullable ParentLookup above) {
  /** The parents as a table of a join. */
  record Joinable(SelectQuery query, Sql key, Sql value) {}

  /** Returns null if the value has another form, or no index leads from parents to children. */
  static @Nullable ParentLookup of(Sql sql, String alias, TableDefinition child, Dialect dialect) {
    if (!(sql instanceof ScalarSubquery subquery)) {
      return null;
    }
    Correlation link = Correlation.of(subquery.query(), dialect);
    if (link == null
        || !link.outer().alias().equals(alias)
        || !IndexMatch.leads(child, link.outer())
        || !link.isSymmetric(child, dialect.optimizer())) {
      return null;
    }
    Sql value = subquery.query().columns().get(0);
    ParentLookup above = of(value, link.inner().alias(), link.table(), dialect);
    return value instanceof ColumnName || above != null
        ? new ParentLookup(link, child, value, above)
        : null;
  }

  /** Whether the parents can be joined as they are: none of the user's SQL then names a column. */
  boolean isPlain() {
    return above == null
        && link.rest().where().stream()
            .allMatch(each -> SqlPatterns.template(each).equals(SqlPatterns.IS_NULL));
  }

  /**
   * Returns the parents that have a value. They are in a derived table where the database allows,
   * so that a column name in the user's own SQL stays unambiguous.
   */
  Joinable joinable(PlanningContext context, boolean descending) {
    SelectQuery parents = link.rest().select(List.of());
    Sql own = value;
    if (above != null) {
      Joinable higher = above.joinable(context, descending);
      FromItem table = parents.from().get(0);
      parents =
          higher
              .query()
              .where(parents.where())
              .join(
                  table.joined(
                      FromItem.JoinType.INNER, Sql.equal(above.link().outer(), higher.key())));
      own = higher.value();
    }
    parents = parents.and(Sql.format("{} IS NOT NULL", own));
    Optimizer optimizer = context.optimizer();
    if (!optimizer.mergesDerivedTables()) {
      return new Joinable(parents, link.inner(), own);
    }
    SqlExpression sorted = new SqlExpression(own, SqlType.of(StorageType.INT), false);
    if (optimizer.hasLateralJoins()
        && above == null
        && !IndexMatch.leads(link.table(), (ColumnName) own)) {
      // PostgreSQL would otherwise sort only after it has joined every parent to its rows.
      parents = parents.orderBy(List.of(new OrderTerm(sorted, descending, false)));
    }
    DerivedTable derived = new DerivedTable(context.freshAlias());
    Sql key = derived.expose(sorted.as(link.inner())).sql();
    Sql exposed = derived.expose(sorted).sql();
    return new Joinable(SelectQuery.from(derived.over(parents)), key, exposed);
  }

  /**
   * Returns a query for the foreign key values, as c0, that give no value: their parent is missing,
   * hidden, or has NULL. It checks each different value of the foreign key, unless the database
   * confirms as the statement runs that no parent can be missing.
   */
  Sql keysWithoutValue(PlanningContext context) {
    Optimizer optimizer = context.optimizer();
    String alias = context.freshAlias();
    ColumnName each = new ColumnName(alias, "c0");
    SelectQuery stored =
        SelectQuery.from(
                FromItem.derived(optimizer.distinctValues(child, link.outer().quoted()), alias))
            .select(each);
    Sql guarantee = guarantee(optimizer);
    if (guarantee == null) {
      SelectQuery lookup = link.rest().and(Sql.equal(link.inner(), each));
      return stored.and(Sql.format(SqlPatterns.IS_NULL, new ScalarSubquery(lookup)));
    }
    SelectQuery all = SelectQuery.from(link.rest().from(), List.of());
    Sql hidden = Sql.not(Sql.and(link.rest().where()));
    return new UnionAll(
        List.of(
            stored
                .and(Sql.not(guarantee))
                .and(
                    Sql.format(
                        SqlPatterns.IS_NULL,
                        new ScalarSubquery(all.and(Sql.equal(link.inner(), each))))),
            all.select(link.inner())
                .and(Sql.or(List.of(hidden, Sql.format(SqlPatterns.IS_NULL, value))))));
  }

  private @Nullable Sql guarantee(Optimizer optimizer) {
    for (ForeignKeyDefinition key : child.foreignKeys()) {
      if (key.target().equals(link.table().identity())
          && isOnly(key.columns(), child, link.outer())
          && isOnly(key.targetColumns(), link.table(), link.inner())) {
        return optimizer.guarantees(child, key, link.table());
      }
    }
    return null;
  }

  private static boolean isOnly(List<String> names, TableDefinition table, ColumnName column) {
    ColumnDefinition named = table.find(names.get(0));
    return names.size() == 1 && named != null && named.quoted().equals(column.quoted());
  }
}
