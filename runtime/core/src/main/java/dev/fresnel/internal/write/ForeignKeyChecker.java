package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.RowLookup;
import dev.fresnel.internal.select.CollationMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each foreign key that a mutation sets points at a row that the viewer can see. */
record ForeignKeyChecker(FieldCall call, RowStore store) {

  /**
   * Checks the pending rows of one table, and all that are nested in them, before anything is
   * written. A key with a part that is not known yet is left to {@link #checkWritten}.
   */
  void check(List<PendingRow> rows) {
    List<PendingRow> kept =
        rows.stream()
            .filter(row -> !row.action.removes() && row.action != WriteOperation.RESTORE)
            .toList();
    if (kept.isEmpty()) {
      return;
    }
    for (ForeignKey key : ForeignKey.of(kept.get(0).writeRules, call)) {
      requireVisible(kept.stream().filter(row -> needsCheckNow(row, key)).toList(), key);
    }
    for (NestedOperation operation : NestedOperation.nestedIn(kept)) {
      check(operation.all());
      check(operation.all().stream().flatMap(item -> Stream.ofNullable(item.link)).toList());
    }
  }

  /** Checks the keys that a new parent, a link's end or a column default has completed. */
  void checkWritten(List<PendingRow> rows) {
    Map<ForeignKey, List<PendingRow>> byKey = new LinkedHashMap<>();
    for (PendingRow row : rows) {
      row.uncheckedKeys.stream()
          .filter(key -> value(row, key) != null)
          .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(row));
    }
    byKey.forEach((key, same) -> requireVisible(same, key));
  }

  private static boolean needsCheckNow(PendingRow row, ForeignKey key) {
    List<TableColumn<?, ?>> columns = key.allColumns();
    if (!Collections.disjoint(row.invalid, columns)
        || row.relatedThrough.stream().anyMatch(operation -> operation.guarantees(columns))) {
      return false;
    }
    List<TableColumn<?, ?>> byRelation =
        row.relatedThrough.stream()
            .flatMap(operation -> operation.keyColumns().stream())
            .filter(columns::contains)
            .toList();
    boolean changed =
        columns.stream()
            .anyMatch(
                column ->
                    row.changes(column)
                        && (byRelation.contains(column) || !row.setByServer.contains(column)));
    if (!row.values.keySet().containsAll(byRelation) || (changed && value(row, key) == null)) {
      row.uncheckedKeys.add(key);
      return false;
    }
    return changed;
  }

  /** A key with several targets is valid if any of them has the row. */
  private void requireVisible(List<PendingRow> rows, ForeignKey key) {
    List<PendingRow> missing = new ArrayList<>(rows);
    Map<String, TableType<?>> types = namedTypes(rows, key);
    if (key.anyType()) {
      missing.removeIf(
          row -> key.targets().stream().noneMatch(each -> pointsAt(row, key, each, types)));
    }
    for (TableType<?> target : key.targets()) {
      Predicate<PendingRow> points = row -> pointsAt(row, key, target, types);
      List<Object> wanted =
          missing.stream()
              .filter(points)
              .map(row -> Objects.requireNonNull(value(row, key)))
              .toList();
      Set<Object> found =
          RoleGuard.firstDenying(target.guards(), call.viewerRoles()) != null
              ? Set.of()
              : new RowLookup(call, ListQuery.of(target), key.referenced().columns(target))
                  .one(wanted, new Projection(target))
                  .keySet();
      missing.removeIf(row -> points.test(row) && found.contains(value(row, key)));
    }
    if (!missing.isEmpty()) {
      throw PendingRow.notFound(key.targetName(), missing.get(0).placeOf(key.columns().get(0)));
    }
  }

  /** Where unknown types pass, "post" must count as "Post" if the column's collation says so. */
  private Map<String, TableType<?>> namedTypes(List<PendingRow> rows, ForeignKey key) {
    TableColumn<?, ?> column = key.type();
    if (column == null || !key.anyType() || rows.isEmpty()) {
      return Map.of();
    }
    List<String> names =
        rows.stream()
            .map(row -> value(row, column))
            .filter(String.class::isInstance)
            .map(String.class::cast)
            .toList();
    return new CollationMatcher(call, rows.get(0).table, column).namedTypes(names, key.targets());
  }

  private static boolean pointsAt(
      PendingRow row, ForeignKey key, TableType<?> target, Map<String, TableType<?>> types) {
    TableColumn<?, ?> column = key.type();
    return column == null
        || (value(row, column) instanceof String type
            && (type.equals(target.storedAs()) || types.get(type) == target));
  }

  /** The value of a foreign key, or null if it points at no row. */
  private static @Nullable Object value(PendingRow row, ForeignKey key) {
    return key.columns().stream().anyMatch(column -> column.meansNone(value(row, column)))
        ? null
        : RowKeys.of(key.columns().stream().map(column -> value(row, column)).toList());
  }

  private static @Nullable Object value(PendingRow row, TableColumn<?, ?> column) {
    return row.after != null ? row.after.stored(column) : row.value(column);
  }
}
