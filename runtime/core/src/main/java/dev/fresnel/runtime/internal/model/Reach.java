package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.error.Denial;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of a table's rows exist for a request: its discriminator, soft deletes, owner and rules.
 */
public final class Reach<T> {

  /** A column that holds the id of the one viewer who reaches a row. */
  public record Owner(TableColumn<?, ?> column, List<String> except) {
    public boolean exempts(Viewer viewer) {
      return !Collections.disjoint(except, viewer.roles());
    }
  }

  private final Table<T> table;
  private final List<Owner> owners = new ArrayList<>();
  private final List<Table.Rule> rules = new ArrayList<>();
  private @Nullable String discriminator;
  private @Nullable TableColumn<T, ?> deletedAt;

  Reach(Table<T> table) {
    this.table = table;
  }

  public void discriminator(String column) {
    discriminator = column;
  }

  public void softDelete(TableColumn<T, ?> column) {
    deletedAt = column;
  }

  public void owner(TableColumn<T, ?> column, String... except) {
    owners.add(new Owner(column, List.of(except)));
  }

  public void rule(Table.Rule rule) {
    rules.add(rule);
  }

  public @Nullable String discriminator() {
    return discriminator;
  }

  public @Nullable TableColumn<T, ?> deletedAt() {
    return deletedAt;
  }

  public List<Owner> owners() {
    return owners;
  }

  /** Whether only the database can tell if a viewer reaches a row. */
  public boolean ruled() {
    return !rules.isEmpty();
  }

  /** Whether viewers differ in the rows that they reach. */
  public boolean personal() {
    return ruled() || !owners.isEmpty();
  }

  /** Whether a whole row passes the owner columns. */
  public boolean owned(Row row, Viewer viewer) {
    for (Owner owner : owners) {
      Object id = owner.column().idOf(viewer);
      if (!owner.exempts(viewer) && (id == null || !id.equals(row.stored(owner.column())))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row's discriminator column names this type. */
  public Sql isOfType(Alias row) {
    return row.holdsName(row.raw(Objects.requireNonNull(discriminator), Kind.TEXT), table);
  }

  /** The rows that are of this type and are, or are not, deleted. */
  void restrict(From from, Alias row, Trashed trashed) {
    if (discriminator != null) {
      from.where(isOfType(row));
    }
    if (deletedAt != null && trashed != Trashed.WITH) {
      from.where(
          Sql.format(
              trashed == Trashed.ONLY ? "{} IS NOT NULL" : "{} IS NULL",
              row.column(deletedAt).sql()));
    }
  }

  /** The rows that the viewer reaches. */
  public Sql visible(Statement statement, Alias row) {
    Environment environment = statement.environment();
    List<Sql> conditions = new ArrayList<>();
    for (Owner owner : owners) {
      if (!owner.exempts(environment.viewer())) {
        conditions.add(
            Where.of(owner.column().isViewer(environment.viewer())).render(statement, row));
      }
    }
    for (Table.Rule rule : rules) {
      try {
        Where<?> condition = Where.of(rule.apply(environment));
        conditions.add(statement.insideRule(table, () -> condition.render(statement, row)));
      } catch (Exception | StackOverflowError | AssertionError e) {
        throw Denial.after(e, table.name());
      }
    }
    return Sql.and(conditions);
  }
}
