package dev.fresnel.internal.read;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the declared tables with the database's catalogue. */
public final class DatabaseVerifier {
  private final RequestEnvironment environment;
  private final Set<String> problems = new LinkedHashSet<>();

  private DatabaseVerifier(RequestEnvironment environment) {
    this.environment = environment;
  }

  /** Returns one sentence for each difference. */
  public static List<String> of(List<TableType<?>> tables, RequestEnvironment environment) {
    DatabaseVerifier verification = new DatabaseVerifier(environment);
    tables.forEach(verification::table);
    return List.copyOf(verification.problems);
  }

  private void table(TableType<?> table) {
    TableDefinition stored = find(table, table.name());
    if (stored != null) {
      table.columns().forEach(column -> column(table, stored, column));
      if (table.visibility().discriminator() != null) {
        column(
            table,
            stored,
            table.visibility().discriminator(),
            StorageType.TEXT,
            "the discriminator of " + table.name());
      }
    }
    for (TableMember member : table.members()) {
      if (member instanceof TableRelation<?, ?> relation) {
        link(relation);
      }
    }
  }

  private void column(TableType<?> table, TableDefinition stored, TableColumn<?, ?> component) {
    ColumnDefinition column =
        column(table, stored, component.column(), component.type().kind(), component.toString());
    // A view does not report which columns can be NULL, and types that share a table leave
    // each other's columns NULL.
    boolean known =
        table.visibility().discriminator() == null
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
    List<JoinStep> hops = relation.route().hops();
    if (hops.size() == 2 && hops.get(0).far().ofLinkTable()) {
      TableType<?> link = hops.get(0).table();
      String user = relation.owner().name() + "." + relation.name();
      TableDefinition stored = find(link, user);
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
      TableType<?> link,
      TableDefinition stored,
      JoinSide side,
      TableType<?> pointedAt,
      String user) {
    for (int i = 0; i < side.names().size(); i++) {
      StorageType kind = pointedAt.key().get(i).type().kind();
      ColumnDefinition found = stored.find(side.names().get(i));
      if (found != null) {
        // A key is converted to the type of a link column, such as a number to text.
        SqlExpression key = new SqlExpression(Sql.NULL, new SqlType(kind, kind, found), false);
        kind = environment.session().dialect().keys().asStored(key).kind();
      }
      column(link, stored, side.names().get(i), kind, user);
    }
    if (side.type() != null) {
      column(link, stored, side.type(), StorageType.TEXT, user);
    }
  }

  private @Nullable TableDefinition find(TableType<?> table, String user) {
    TableDefinition stored = environment.session().describe(table.storedIn());
    if (stored == null) {
      problems.add("The table " + table.storedIn() + " is missing, which " + user + " needs");
    }
    return stored;
  }

  private @Nullable ColumnDefinition column(
      TableType<?> table, TableDefinition stored, String name, StorageType kind, String user) {
    ColumnDefinition column = stored.find(name);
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
