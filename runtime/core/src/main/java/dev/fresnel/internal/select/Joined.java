package dev.fresnel.internal.select;

import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.model.Where;
import dev.fresnel.internal.sql.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The joined tables of a query, to which conditions can still be added.
 *
 * @param row the table whose rows are wanted
 * @param anchor the values that say which parent a row belongs to
 * @param link the link table that is joined just before {@code row}, if there is one
 */
public record Joined(From from, Alias row, List<Expr> anchor, @Nullable Alias link) {

  /** Adds the conditions of a list. */
  public void restrictTo(Listing<?> listing) {
    for (Where<?> condition : listing.conditions()) {
      from.where(row.condition(condition));
    }
  }

  /** Starts a query on a single table. */
  public static Joined of(
      Statement statement, TableType<?> table, TrashedFilter trashed, List<Expr> anchor) {
    From from = new From(statement);
    return new Joined(from, from.table(table, trashed), anchor, null);
  }
}
