package dev.fresnel.internal.select;

import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.sql.ExistsTest;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.ScalarSubquery;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Builds the FROM and WHERE clauses of a query. Every table enters a statement here, and gets its
 * row rules and soft deletes as it does, so no path can miss them.
 */
public final class FromClauseBuilder {
  private final StatementScope statement;
  private final List<FromItem> tables = new ArrayList<>(2);
  private final List<Sql> conditions = new ArrayList<>(2);

  private UnaryOperator<Sql> around = UnaryOperator.identity();

  public FromClauseBuilder(StatementScope statement) {
    this.statement = statement;
  }

  /** Adds the first table. */
  public TableAlias table(TableType<?> table, TrashedFilter trashed) {
    TableAlias row = restricted(table, trashed);
    tables.add(row.fromItem());
    return row;
  }

  StatementScope statement() {
    return statement;
  }

  /** Adds a derived table. */
  void derived(FromItem table) {
    tables.add(table);
  }

  TableAlias join(TableType<?> table, TrashedFilter trashed, Function<TableAlias, Sql> on) {
    TableAlias row = restricted(table, trashed);
    tables.add(row.fromItem().joined(FromItem.JoinType.INNER, on.apply(row)));
    return row;
  }

  public void where(Sql condition) {
    conditions.add(condition);
  }

  /** The query so far, without a select list. */
  public SelectQuery query() {
    return SelectQuery.from(tables, conditions);
  }

  /** A subquery for one value. */
  public Sql select(Sql value) {
    return subquery(new ScalarSubquery(query().select(value)));
  }

  /** The test whether the query has a row. */
  Sql exists() {
    return subquery(new ExistsTest(query()));
  }

  /** Completes a subquery over these tables with what passes the outer row to it. */
  Sql subquery(Sql query) {
    return around.apply(query);
  }

  void wrapSubqueriesIn(UnaryOperator<Sql> wrapper) {
    around = wrapper;
  }

  private TableAlias restricted(TableType<?> table, TrashedFilter trashed) {
    TableAlias row = TableAlias.of(statement, table, statement.freshAlias());
    RowRestrictions.addTo(this, row, trashed);
    return row;
  }
}
