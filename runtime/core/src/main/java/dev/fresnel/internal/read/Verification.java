package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Hop;
import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.Member;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.StoredColumn;
import dev.fresnel.internal.sql.StoredTable;
import dev.fresnel.internal.value.Kind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the declared tables with the database's catalogue. */
public final class Verification {
  private final Environment environment;
  private final Set<String> problems = new LinkedHashSet<>();

  private Verification(Environment environment) {
    this.environment = environment;
  }

  /** Returns one sentence for each difference. */
  public static List<String> of(List<TableType<?>> tables, Environment environment) {
    Verification verification = new Verification(environment);
    tables.forEach(verification::table);
    return List.copyOf(verification.problems);
  }

  private void table(TableType<?> table) {
    StoredTable stored = find(table, table.name());
    if (stored != null) {
      table.columns().forEach(column -> column(table, stored, column));
      if (table.reach().discriminator() != null) {
        column(
            table,
            stored,
            table.reach().discriminator(),
            Kind.TEXT,
            "the discriminator of " + table.name());
      }
    }
    for (Member member : table.members()) {
      if (member instanceof TableRelation<?, ?> relation) {
        link(relation);
      }
    }
  }

  private void column(TableType<?> table, StoredTable stored, TableColumn<?, ?> component) {
    StoredColumn column =
        column(table, stored, component.column(), component.type().kind(), component.toString());
    // A view does not report which columns can be NULL, and types that share a table leave
    // each other's columns NULL.
    boolean known =
        table.reach().discriminator() == null
            && stored.columns().stream().anyMatch(each -> !each.nullable());
    if (column != null && known && column.nullable() && !component.nullable()) {
      problems.add(
          "The column "
              + table.storedIn()
              + "."
              + component.column()
              + " can be NULL, but "
              + component
              + " is not nullable");
    }
  }

  private void link(TableRelation<?, ?> relation) {
    List<Hop> hops = relation.route().hops();
    if (hops.size() == 2 && hops.get(0).far().raw()) {
      TableType<?> link = hops.get(0).table();
      String user = relation.owner().name() + "." + relation.name();
      StoredTable stored = find(link, user);
      if (stored != null) {
        side(link, stored, hops.get(0).far(), relation.owner(), user);
        relation
            .target()
            .tables(environment)
            .forEach(target -> side(link, stored, hops.get(1).near(), target, user));
      }
    }
  }

  private void side(
      TableType<?> link, StoredTable stored, JoinSide side, TableType<?> pointedAt, String user) {
    for (int i = 0; i < side.names().size(); i++) {
      column(link, stored, side.names().get(i), pointedAt.key().get(i).type().kind(), user);
    }
    if (side.type() != null) {
      column(link, stored, side.type(), Kind.TEXT, user);
    }
  }

  private @Nullable StoredTable find(TableType<?> table, String user) {
    StoredTable stored = environment.session().describe(table.storedIn());
    if (stored == null) {
      problems.add("The table " + table.storedIn() + " is missing, which " + user + " needs");
    }
    return stored;
  }

  private @Nullable StoredColumn column(
      TableType<?> table, StoredTable stored, String name, Kind kind, String user) {
    StoredColumn column = stored.find(name);
    String where = "The column " + table.storedIn() + "." + name;
    if (column == null) {
      problems.add(where + " is missing, which " + user + " needs");
    } else if (!environment.session().dialect().holds(column, kind)) {
      problems.add(
          where
              + " has the type "
              + column.typeName()
              + ", but "
              + user
              + " needs "
              + kind.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    return column;
  }
}
