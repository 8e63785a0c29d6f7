package dev.fresnel.internal.read;

import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.RelationJoiner;
import dev.fresnel.internal.select.StatementScope;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Groups the parent rows of a relation by their keys. The rows may be from several tables that
 * inherit the relation.
 */
final class RelationParentGroups implements ParentGroups {

  /** The key of a {@code @MorphTo} relation. The same id in two tables stands for two rows. */
  private record Typed(String type, Object key) {}

  private final TableRelation<?, ?> relation;
  private final Map<Object, Integer> groups = new LinkedHashMap<>();
  private final int[] groupOfParent;
  private final boolean typed;
  private @Nullable Map<Object, Integer> looseGroups;

  RelationParentGroups(TableRelation<?, ?> relation, List<Row> parents) {
    this.relation = relation;
    typed = relation.route().start().type() != null;
    TableType<?> table = null;
    List<? extends TableColumn<?, ?>> columns = List.of();
    TableColumn<?, ?> type = null;
    groupOfParent = new int[parents.size()];
    for (int i = 0; i < groupOfParent.length; i++) {
      if (parents.get(i).table() != table) {
        table = parents.get(i).table();
        JoinSide start = table.relation(relation.name()).route().start();
        columns = start.columns(table);
        type = start.type() == null ? null : table.column(start.type());
      }
      Object key = RowKeys.of(parents.get(i), columns);
      if (key != null && type != null) {
        key =
            parents.get(i).stored(type) instanceof String name
                ? new Typed(name.stripTrailing(), key)
                : null;
      }
      Integer known = key == null ? Integer.valueOf(-1) : groups.putIfAbsent(key, groups.size());
      groupOfParent[i] = known == null ? groups.size() - 1 : known;
    }
  }

  /** Returns the group of a parent, or a negative number if its key is NULL. */
  int groupOf(int parent) {
    return groupOfParent[parent];
  }

  @Override
  public int groups() {
    return groups.size();
  }

  @Override
  public List<JoinedTables> queries(StatementScope statement, ListQuery<?> listing) {
    List<JoinedTables> queries = new ArrayList<>(1);
    for (TableType<?> table : listing.entity().tables(statement.environment())) {
      Collection<Object> keys = typed ? keysOf(table) : groups.keySet();
      if (!keys.isEmpty()) {
        queries.add(
            new RelationJoiner(relation.route())
                .ofKeys(statement.branch(), relation.owner(), keys, table, listing.trashed()));
      }
    }
    return queries;
  }

  private List<Object> keysOf(TableType<?> table) {
    return groups.keySet().stream()
        .map(key -> (Typed) key)
        .filter(key -> key.type().equals(table.storedAs()))
        .map(Typed::key)
        .toList();
  }

  /**
   * A key that was not requested has matched through the column's collation, as "abc" matches
   * "ABC".
   */
  @Override
  public int group(TableType<?> table, Object parentKey) {
    Object key = typed ? new Typed(table.storedAs(), parentKey) : parentKey;
    Integer exact = groups.get(key);
    return exact != null ? exact : looseGroups().getOrDefault(loose(key), -1);
  }

  /**
   * Returns the groups that found no rows, although a group whose key differs only in case, accents
   * or padding did. The collation may have matched them too, so they are read again.
   */
  BitSet missedByCollation(BitSet found) {
    BitSet missed = new BitSet();
    if (found.cardinality() < groups.size()
        && !(groups.keySet().iterator().next() instanceof Long)) {
      Set<Object> matched = new HashSet<>();
      groups.forEach(
          (key, group) -> {
            if (found.get(group)) {
              matched.add(loose(key));
            }
          });
      groups.forEach(
          (key, group) -> missed.set(group, !found.get(group) && matched.contains(loose(key))));
    }
    return missed;
  }

  private Map<Object, Integer> looseGroups() {
    Map<Object, Integer> known = looseGroups;
    if (known == null) {
      known = new HashMap<>();
      for (Map.Entry<Object, Integer> group : groups.entrySet()) {
        known.putIfAbsent(loose(group.getKey()), group.getValue());
      }
      looseGroups = known;
    }
    return known;
  }

  private static Object loose(Object key) {
    return key instanceof Typed pair
        ? new Typed(pair.type(), RowKeys.loose(pair.key()))
        : RowKeys.loose(key);
  }
}
