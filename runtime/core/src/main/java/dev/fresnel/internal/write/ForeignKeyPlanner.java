package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.read.RowLookup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides when each foreign key of a mutation is checked. Most are checked before anything is
 * written. A key with a part that is not known yet, or to a row that the same input creates or
 * deletes, is added to its row's {@link PendingRow#uncheckedKeys} and checked afterwards.
 */
record ForeignKeyPlanner(FieldCall call) {

  /** Returns the early checks for the rows of one table, and for all that are nested in them. */
  List<ForeignKeyChecker.Lookup> plan(List<PendingRow> rows) {
    List<ForeignKeyChecker.Lookup> lookups = new ArrayList<>();
    addLookups(rows, lookups);
    for (ForeignKeyChecker.Lookup lookup : lookups) {
      ForeignKey key = lookup.key();
      for (TableType<?> target : key.targets()) {
        pointingAtInput(lookup, rows, target, WriteOperation.DELETE)
            .forEach(row -> row.uncheckedKeys.add(key));
        Set<PendingRow> postponed = pointingAtInput(lookup, rows, target, WriteOperation.CREATE);
        if (!postponed.isEmpty()) {
          removeThoseWithStoredTarget(postponed, key, target);
          postponed.forEach(row -> row.uncheckedKeys.add(key));
          lookup.rows().removeAll(postponed);
        }
      }
    }
    lookups.removeIf(lookup -> lookup.rows().isEmpty());
    return lookups;
  }

  private void addLookups(List<PendingRow> rows, List<ForeignKeyChecker.Lookup> lookups) {
    List<PendingRow> kept = new ArrayList<>(rows);
    kept.removeIf(row -> row.action.removes() || row.action == WriteOperation.RESTORE);
    if (kept.isEmpty()) {
      return;
    }
    for (ForeignKey key : ForeignKey.of(kept.get(0).writeRules, call)) {
      List<PendingRow> changed = new ArrayList<>(kept);
      changed.removeIf(row -> !needsCheckNow(row, key));
      if (!changed.isEmpty()) {
        lookups.add(new ForeignKeyChecker.Lookup(key, changed));
      }
    }
    for (NestedOperation operation : NestedOperation.nestedIn(kept)) {
      List<PendingRow> items = operation.all();
      addLookups(items, lookups);
      if (operation.holder() == NestedOperation.Holder.LINK) {
        addLookups(items.stream().flatMap(item -> Stream.ofNullable(item.link)).toList(), lookups);
      }
    }
  }

  private static boolean needsCheckNow(PendingRow row, ForeignKey key) {
    List<TableColumn<?, ?>> columns = key.allColumns();
    if (!Collections.disjoint(row.invalid, columns)) {
      return false;
    }
    List<TableColumn<?, ?>> byRelation = new ArrayList<>();
    for (NestedOperation operation : row.relatedThrough) {
      if (operation.guarantees(columns)) {
        return false;
      }
      byRelation.addAll(operation.keyColumns());
    }
    byRelation.retainAll(columns);
    boolean changed = false;
    for (TableColumn<?, ?> column : columns) {
      changed |=
          row.changes(column) && (byRelation.contains(column) || !row.setByServer.contains(column));
    }
    if (!row.values.keySet().containsAll(byRelation)
        || (changed && ForeignKeyChecker.value(row, key) == null)) {
      row.uncheckedKeys.add(key);
      return false;
    }
    return changed;
  }

  /**
   * Returns the rows of a lookup that point at a row which the input creates or deletes. A new row
   * may get parts of its key from a new parent, so only the parts that it has are compared.
   */
  private static Set<PendingRow> pointingAtInput(
      ForeignKeyChecker.Lookup lookup,
      List<PendingRow> input,
      TableType<?> target,
      WriteOperation action) {
    ForeignKey key = lookup.key();
    List<? extends TableColumn<?, ?>> referenced = key.referenced().columns(target);
    Map<List<Integer>, Set<Object>> valuesByKnownParts = new HashMap<>();
    PendingRow.forEachInTree(
        input,
        other -> {
          if (other.table == target && other.action == action) {
            List<Integer> known =
                IntStream.range(0, referenced.size())
                    .filter(i -> other.value(referenced.get(i)) != null)
                    .boxed()
                    .toList();
            if (!known.isEmpty()) {
              valuesByKnownParts
                  .computeIfAbsent(known, unused -> new HashSet<>())
                  .add(parts(other, referenced, known));
            }
          }
        });
    Set<PendingRow> pointing = new HashSet<>();
    valuesByKnownParts.forEach(
        (known, values) ->
            lookup.rows().stream()
                .filter(
                    row -> key.type() == null || target.storedAs().equals(row.value(key.type())))
                .filter(row -> values.contains(parts(row, key.columns(), known)))
                .forEach(pointing::add));
    return pointing;
  }

  private static Object parts(
      PendingRow row, List<? extends TableColumn<?, ?>> columns, List<Integer> positions) {
    return Objects.requireNonNull(
        RowKeys.of(positions.stream().map(i -> row.value(columns.get(i))).toList()));
  }

  /**
   * A key that a stored row has is checked early all the same. If that row is hidden, the
   * uniqueness checks would otherwise reveal the values of its children.
   */
  private void removeThoseWithStoredTarget(
      Set<PendingRow> rows, ForeignKey key, TableType<?> target) {
    List<Object> values =
        rows.stream()
            .map(row -> Objects.requireNonNull(ForeignKeyChecker.value(row, key)))
            .toList();
    ListQuery<?> all = ListQuery.of(target).trashed(TrashedFilter.WITH).withoutRowRules();
    Set<Object> stored =
        new RowLookup(call, all, key.referenced().columns(target))
            .one(values, new Projection(target))
            .keySet();
    rows.removeIf(row -> stored.contains(ForeignKeyChecker.value(row, key)));
  }
}
