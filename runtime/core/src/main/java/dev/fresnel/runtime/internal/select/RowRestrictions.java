package dev.fresnel.runtime.internal.select;

import dev.fresnel.runtime.internal.error.Denial;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Reach;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.Trashed;
import dev.fresnel.runtime.internal.model.Where;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes the conditions that decide which of a table's rows exist for a request. */
public final class RowRestrictions {
  private RowRestrictions() {}

  /** Adds all that a row must meet: its type, its soft delete and, if they apply, its row rules. */
  static void addTo(From from, Alias row, Trashed trashed) {
    Reach<?> reach = row.table().reach();
    if (reach.discriminator() != null) {
      from.where(isOfType(row));
    }
    TableColumn<?, ?> deletedAt = reach.deletedAt();
    if (deletedAt != null && trashed != Trashed.WITH) {
      from.where(
          Sql.format(
              trashed == Trashed.ONLY ? "{} IS NOT NULL" : "{} IS NULL",
              row.column(deletedAt).sql()));
    }
    if (reach.personal() && row.statement().appliesRowRules()) {
      from.where(visible(row));
    }
  }

  /** Whether a row's discriminator column names the type that the row is read as. */
  public static Sql isOfType(Alias row) {
    String discriminator = Objects.requireNonNull(row.table().reach().discriminator());
    return row.holdsName(row.raw(discriminator, Kind.TEXT), row.table());
  }

  /** Whether a row passes its table's owner columns and row rules, for the viewer. */
  public static Sql visible(Alias row) {
    Table<?> table = row.table();
    Environment environment = row.statement().environment();
    List<Sql> conditions = new ArrayList<>();
    for (Reach.Owner owner : table.reach().owners()) {
      if (!owner.exempts(environment.viewer())) {
        conditions.add(row.condition(owner.column().isViewer(environment.viewer())));
      }
    }
    for (Table.Rule rule : table.reach().rules()) {
      try {
        Where<?> condition = Where.of(rule.apply(environment));
        conditions.add(row.statement().insideRule(table, () -> row.condition(condition)));
      } catch (Exception | StackOverflowError | AssertionError e) {
        throw Denial.after(e, table.name());
      }
    }
    return Sql.and(conditions);
  }
}
