package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.CollationMatcher;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.KeyList;
import dev.fresnel.internal.select.RelationJoiner;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Groups the parent rows of a relation by their keys. The rows may be from several tables that
 * inherit the relation.
 */
final class RelationParentGroups implements ParentGroups {

  /** The key of a {@code @MorphTo} relation. The same id in two tables stands for two rows. */
  private record Typed(String type, Object key) {}

  private final TableRelation<?, ?> relation;
  private final Map<Object, Integer> groups = new LinkedHashMap<>();
  private final Set<TableType<?>> parentTables = new HashSet<>();
  private final int[] groupOfParent;
  private final boolean typed;

  /** Whether the queries return the number of each row's group, and not its key. */
  private boolean numbered;

  RelationParentGroups(TableRelation<?, ?> relation, List<Row> parents) {
    this.relation = relation;
    typed = relation.route().start().type() != null;
    TableType<?> table = null;
    List<? extends TableColumn<?, ?>> columns = List.of();
    TableColumn<?, ?> type = null;
    boolean hasNoneValues = false;
    groupOfParent = new int[parents.size()];
    for (int i = 0; i < groupOfParent.length; i++) {
      if (parents.get(i).table() != table) {
        table = parents.get(i).table();
        parentTables.add(table);
        JoinSide start = table.relation(relation.name()).route().start();
        columns = start.columns(table);
        type = start.type() == null ? null : table.column(start.type());
        hasNoneValues =
            !start.isKey() && columns.stream().anyMatch(column -> !column.noneValues().isEmpty());
      }
      Object key =
          hasNoneValues && pointsAtNone(parents.get(i), columns)
              ? null
              : RowKeys.of(parents.get(i), columns);
      if (key != null && type != null) {
        key = parents.get(i).stored(type) instanceof String name ? new Typed(name, key) : null;
      }
      Integer known = key == null ? Integer.valueOf(-1) : groups.putIfAbsent(key, groups.size());
      groupOfParent[i] = known == null ? groups.size() - 1 : known;
    }
  }

  /** Returns the group of a parent, or a negative number if its key points at no row. */
  int groupOf(int parent) {
    return groupOfParent[parent];
  }

  @Override
  public int groups() {
    return groups.size();
  }

  @Override
  public List<JoinedTables> queries(StatementScope statement, ListQuery<?> listing) {
    RelationJoiner joiner = new RelationJoiner(relation.route());
    List<TableType<?>> tables = listing.entity().tables(statement.environment());
    numbered = false;
    Map<TableType<?>, KeyList> keys = typed ? keysByType(statement, tables) : Map.of();
    List<TableType<?>> targets =
        typed ? tables.stream().filter(keys::containsKey).toList() : tables;
    KeyComparison comparison = statement.dialect().keys();
    boolean mayRefuse = false;
    List<SqlExpression> previous = null;
    for (TableType<?> table : targets) {
      List<SqlExpression> columns = joiner.lookedUpColumns(statement, relation.owner(), table);
      // All rows belong to a single group, however they have matched its key.
      numbered |=
          (previous != null && !areAlike(statement, previous, columns))
              || (groups.size() > 1
                  && !KeyList.matchExactly(
                      statement.dialect(),
                      columns,
                      typed ? Objects.requireNonNull(keys.get(table)).keys() : groups.keySet()));
      for (SqlExpression column : columns) {
        mayRefuse |= comparison.refusesSomeTexts(column.type());
      }
      previous = columns;
    }
    List<JoinedTables> queries = new ArrayList<>(1);
    for (TableType<?> table : targets) {
      KeyList own = keys.get(table);
      KeyList list =
          numbered
              ? (own == null ? KeyList.numbered(groups.keySet()) : own)
              : KeyList.plain(own == null ? groups.keySet() : own.keys());
      if (mayRefuse) {
        List<SqlExpression> columns = joiner.lookedUpColumns(statement, relation.owner(), table);
        for (TableType<?> parent : parentTables) {
          RelationJoiner inherited = new RelationJoiner(parent.relation(relation.name()).route());
          list = list.readFrom(inherited.keyColumns(statement, parent, table), columns, comparison);
        }
      }
      queries.add(
          joiner.ofKeys(statement.branch(), relation.owner(), list, table, listing.trashed()));
    }
    return queries;
  }

  @Override
  public int group(TableType<?> table, Object parentKey) {
    return numbered
        ? ((Long) parentKey).intValue()
        : groups.getOrDefault(typed ? new Typed(table.storedAs(), parentKey) : parentKey, -1);
  }

  /** Divides the keys of a {@code @MorphTo} relation among the tables that they point at. */
  private Map<TableType<?>, KeyList> keysByType(
      StatementScope statement, List<TableType<?>> tables) {
    TableType<?> owner = relation.owner();
    Map<String, TableType<?>> types =
        new CollationMatcher(
                statement.environment(),
                owner,
                owner.column(Objects.requireNonNull(relation.route().start().type())))
            .namedTypes(groups.keySet().stream().map(key -> ((Typed) key).type()).toList(), tables);
    Map<TableType<?>, KeyList> lists = new HashMap<>();
    groups.forEach(
        (each, group) -> {
          Typed key = (Typed) each;
          TableType<?> table = types.get(key.type());
          if (table != null) {
            KeyList list =
                lists.computeIfAbsent(
                    table, unused -> new KeyList(new ArrayList<>(), new ArrayList<>()));
            list.keys().add(key.key());
            Objects.requireNonNull(list.numbers()).add(group);
            numbered |= !key.type().equals(table.storedAs());
          }
        });
    return lists;
  }

  private static boolean areAlike(
      StatementScope statement, List<SqlExpression> some, List<SqlExpression> others) {
    return IntStream.range(0, some.size())
        .allMatch(
            i -> statement.dialect().keys().areAlike(some.get(i).type(), others.get(i).type()));
  }

  private static boolean pointsAtNone(Row parent, List<? extends TableColumn<?, ?>> columns) {
    return columns.stream().anyMatch(column -> column.meansNone(parent.stored(column)));
  }
}
