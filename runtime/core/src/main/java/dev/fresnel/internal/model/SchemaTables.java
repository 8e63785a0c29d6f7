package dev.fresnel.internal.model;

import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.jdbc.DatabaseSession;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All table types of a schema, indexed by the database table that they describe. A class is
 * compiled without seeing other packages and modules, so rules that span classes are found here.
 *
 * <p>The index loads every table type, so it waits for the first write or many-to-many relation.
 */
public final class SchemaTables {

  /** The keys are table names in lower case, without their schemas. */
  private record Index(
      Map<String, List<TableType<?>>> types, Map<String, List<TableRelation<?, ?>>> relations) {}

  private final Supplier<List<TableType<?>>> all;
  private volatile @Nullable Index index;

  public SchemaTables(Supplier<List<TableType<?>>> all) {
    this.all = all;
  }

  /** The table types whose table name differs from this one's at most in letter case or schema. */
  public List<TableType<?>> namedLike(TableType<?> table, RequestEnvironment environment) {
    return index(environment).types().getOrDefault(key(table), List.of());
  }

  /** The relations whose foreign key is stored in a table that is named like this one. */
  public List<TableRelation<?, ?>> relationsStoredIn(
      TableType<?> table, RequestEnvironment environment) {
    return index(environment).relations().getOrDefault(key(table), List.of());
  }

  /** Whether two types are stored in one table. The database decides where the names differ. */
  public static boolean sameTable(
      TableType<?> one, TableType<?> other, RequestEnvironment environment) {
    TableName first = one.storedIn();
    TableName second = other.storedIn();
    DatabaseSession session = environment.session();
    return first.equals(second)
        || (first.name().equalsIgnoreCase(second.name())
            && session.table(first).identity().equals(session.table(second).identity()));
  }

  /** Threads that race here build equal indexes. */
  private Index index(RequestEnvironment environment) {
    Index known = index;
    if (known == null) {
      known = new Index(new HashMap<>(), new HashMap<>());
      for (TableType<?> table : all.get()) {
        known.types().computeIfAbsent(key(table), unused -> new ArrayList<>()).add(table);
        for (TableMember member : table.members()) {
          if (member instanceof TableRelation<?, ?> relation) {
            add(relation, known, environment);
          }
        }
      }
      index = known;
    }
    return known;
  }

  private static void add(
      TableRelation<?, ?> relation, Index index, RequestEnvironment environment) {
    if (!relation.steps().isEmpty()) {
      return;
    }
    JoinStep first = relation.route().hops().get(0);
    List<TableType<?>> holders =
        first.far().isKey() ? List.of(relation.owner()) : first.target().get().tables(environment);
    holders.stream()
        .map(SchemaTables::key)
        .distinct()
        .forEach(
            key ->
                index.relations().computeIfAbsent(key, unused -> new ArrayList<>()).add(relation));
  }

  private static String key(TableType<?> table) {
    return table.storedIn().name().toLowerCase(Locale.ROOT);
  }
}
