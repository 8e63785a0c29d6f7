package dev.fresnel.internal.select;

import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The joined tables of a query, to which conditions can still be added.
 *
 * @param row the table whose rows are wanted
 * @param parentKey the values that say which parent a row belongs to
 */
public record JoinedTables(FromClauseBuilder from, TableAlias row, List<SqlExpression> parentKey) {

  /** The link table that is joined just before {@code row}, if there is one. */
  public @Nullable TableAlias link() {
    return row.link();
  }

  /** Adds the conditions of a list. */
  public void restrictTo(ListQuery<?> listing) {
    for (RowCondition<?> condition : listing.conditions()) {
      from.where(row.condition(condition));
    }
  }

  /** Starts a query on a single table. */
  public static JoinedTables of(
      StatementScope statement,
      TableType<?> table,
      TrashedFilter trashed,
      List<SqlExpression> parentKey) {
    FromClauseBuilder from = new FromClauseBuilder(statement);
    return new JoinedTables(from, from.table(table, trashed), parentKey);
  }
}
