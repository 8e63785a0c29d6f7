package dev.fresnel.internal.write;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.SortClause;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that the items of a nested operation belong to their parents, and are visible to the
 * viewer.
 */
final class RelationMembershipChecker {
  private final NestedOperation operation;
  private final List<Map<Object, Row>> related;

  /**
   * Reads the rows that are related now. It gives a to-one operation the key of its row, and
   * reduces a sync to the rows that it connects, disconnects or changes.
   */
  RelationMembershipChecker(FieldCall call, NestedOperation operation) {
    this.operation = operation;
    operation.forEach(this::inheritKey);

    related =
        operation.action() == WriteOperation.CREATE && operation.relation().isToMany()
            ? List.of()
            : read(call);
    if (operation.action() == WriteOperation.SYNC) {
      useStoredKeySpelling(call);
    }
    for (int i = 0; i < related.size(); i++) {
      PendingRow parent = operation.parents().get(i);
      if (operation.action() == WriteOperation.SYNC) {
        addDropped(parent, operation.items().get(i), related.get(i));
        removeKept(call, parent, operation.items().get(i), related.get(i));
      } else if (!operation.relation().isToMany()) {
        resolveToOneItem(parent, operation.items().get(i), related.get(i));
      }
    }
  }

  /**
   * Checks that each item that is updated or removed belongs to its parent. An item that is
   * connected may belong to any parent. The items' rows must have been loaded.
   */
  void confirm() {
    for (int i = 0; i < related.size(); i++) {
      PendingRow parent = operation.parents().get(i);
      for (PendingRow item : operation.items().get(i)) {
        if (item.before != null) {
          Row read = related.get(i).get(item.knownKey());
          item.related = read != null && hasSameParent(read, item.before);
          if (!item.related
              && item.action != WriteOperation.CONNECT
              && item.action != WriteOperation.SYNC) {
            throw item.notFound();
          }
          recordOperation(parent, item);
        }
      }
    }
  }

  /** A child was read before it was locked, and may have been moved in between. */
  private boolean hasSameParent(Row read, Row locked) {
    List<TableColumn<?, ?>> foreignKey = foreignKeyOfItems();
    return Objects.equals(RowKeys.of(read, foreignKey), RowKeys.of(locked, foreignKey));
  }

  private List<TableColumn<?, ?>> foreignKeyOfItems() {
    return operation.holder() == NestedOperation.Holder.CHILD ? operation.keyColumns() : List.of();
  }

  private void recordOperation(PendingRow parent, PendingRow item) {
    WriteOperation earlier = parent.operationsByKey.putIfAbsent(name(item.knownKey()), item.action);
    if (earlier != null && earlier != item.action && (earlier.removes() || item.action.removes())) {
      throw ClientErrors.badInput("{0} names a row that the same input removes", item.place.path());
    }
    item.related |= earlier != null && earlier != item.action;
  }

  private Object name(Object key) {
    return List.of(operation.relation(), operation.target().table, key);
  }

  /**
   * Copies the parent's key into a child whose primary key includes it, since the child's input
   * omits those columns.
   */
  private void inheritKey(PendingRow parent, PendingRow item) {
    if (Collections.disjoint(foreignKeyOfItems(), item.table.key())) {
      return;
    }
    if (parent.before != null) {
      new ForeignKeyAssigner(operation, item).assign(parent.before);
    } else if (item.action == WriteOperation.CONNECT || item.action == WriteOperation.SYNC) {
      new ForeignKeyAssigner(operation, item).inheritKeyOfNew(parent);
    }
  }

  /**
   * Returns each parent's related rows by key. For a list that is not synced, it reads only the
   * rows that the input names.
   */
  private List<Map<Object, Row>> read(FieldCall call) {
    TableType<?> table = operation.target().table;
    TableRelation<?, ?> relation = operation.relation();
    List<Row> stored =
        operation.parents().stream().map(parent -> parent.before).filter(Objects::nonNull).toList();
    ListQuery<?> rows =
        ListQuery.of(table)
            .ordered(
                relation.isFirstOfMany()
                    ? SortClause.declared(table, relation.order(), call)
                    : List.of());
    if (relation.isToMany() && operation.action() != WriteOperation.SYNC) {
      rows =
          rows.and(
              table.keyIn(
                  operation.all().stream()
                      .map(PendingRow::key)
                      .filter(Objects::nonNull)
                      .collect(Collectors.toSet())));
    }
    Iterator<List<Row>> found =
        ListLoader.related(call, rows, relation, stored)
            .rows(
                each -> new Projection(each).columns(each.key()).columns(foreignKeyOfItems()),
                relation.isFirstOfMany() ? PageBounds.of(0, 1) : PageBounds.ALL)
            .iterator();
    List<Map<Object, Row>> all = new ArrayList<>();
    for (PendingRow parent : operation.parents()) {
      Map<Object, Row> byKey = new LinkedHashMap<>();
      (parent.before == null ? List.<Row>of() : found.next())
          .forEach(row -> byKey.put(Objects.requireNonNull(RowKeys.of(row, table.key())), row));
      all.add(byKey);
    }
    return all;
  }

  /** Under some collations "ANN" names the row "ann", which a sync must then keep. */
  private void useStoredKeySpelling(FieldCall call) {
    TableType<?> table = operation.target().table;
    if (table.key().stream().anyMatch(column -> column.type().kind() == StorageType.TEXT)) {
      List<PendingRow> items = new ArrayList<>();
      for (int i = 0; i < related.size(); i++) {
        Map<Object, Row> current = related.get(i);
        operation.items().get(i).stream()
            .filter(item -> item.key() != null && !current.containsKey(item.key()))
            .forEach(items::add);
      }
      Map<Object, Row> found =
          new RowStore(call)
              .find(ListQuery.of(table), items.stream().map(PendingRow::knownKey).toList(), false);
      items.forEach(
          item ->
              Optional.ofNullable(found.get(item.knownKey()))
                  .ifPresent(row -> withKeyOf(item, row)));
    }
  }

  /**
   * Adds a disconnect for each related row that a sync omits, unless an earlier operation has dealt
   * with the row.
   */
  private void addDropped(PendingRow parent, List<PendingRow> items, Map<Object, Row> current) {
    Set<Object> kept = items.stream().map(PendingRow::key).collect(Collectors.toSet());
    current.forEach(
        (key, row) -> {
          if (!kept.contains(key) && !parent.operationsByKey.containsKey(name(key))) {
            items.add(
                withKeyOf(
                    new PendingRow(operation.target(), WriteOperation.DISCONNECT, parent.place),
                    row));
          }
        });
  }

  /**
   * Removes the items that a sync leaves as they are, so that their rows are neither loaded nor
   * locked. Children with a write policy stay, because the policy is asked about each of them.
   */
  private void removeKept(
      FieldCall call, PendingRow parent, List<PendingRow> items, Map<Object, Row> current) {
    TableWriteRules rules = operation.target();
    if (operation.holder() == NestedOperation.Holder.CHILD && !items.isEmpty()) {
      rules.require(null, call.viewerRoles(), rules.table.name());
      if (!rules.policies.isEmpty()) {
        return;
      }
    }
    items.removeIf(
        item -> {
          boolean kept =
              item.action == WriteOperation.SYNC
                  && current.containsKey(item.key())
                  && item.steps.isEmpty()
                  && (item.link == null || !item.link.setsColumns());
          if (kept) {
            recordOperation(parent, item);
          }
          return kept;
        });
  }

  private void resolveToOneItem(
      PendingRow parent, List<PendingRow> items, Map<Object, Row> current) {
    PendingRow item = items.get(0);
    if (current.isEmpty()) {
      items.removeIf(each -> each.action == WriteOperation.DISCONNECT);
    } else if (operation.action() != WriteOperation.CREATE
        && operation.action() != WriteOperation.CONNECT) {
      if (item.key() == null) {
        withKeyOf(item, current.values().iterator().next());
      }
    } else if (operation.holder() == NestedOperation.Holder.CHILD
        && !operation.relation().isFirstOfMany()
        && !current.containsKey(item.key())
        && !parent
            .operationsByKey
            .getOrDefault(name(current.keySet().iterator().next()), WriteOperation.UPDATE)
            .removes()) {
      throw ClientErrors.conflict(
          "{0} has its {1} already; disconnect or delete that first",
          parent.table.name(), item.table.name());
    }
  }

  private static PendingRow withKeyOf(PendingRow pending, Row row) {
    pending.table.key().forEach(column -> pending.values.put(column, row.stored(column)));
    return pending;
  }
}
