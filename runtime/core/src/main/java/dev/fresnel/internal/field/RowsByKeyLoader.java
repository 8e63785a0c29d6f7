package dev.fresnel.internal.field;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.Lists;
import dev.fresnel.internal.read.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds rows of any tables by key, with one statement for each table. */
final class RowsByKeyLoader {

  /** A row to find; the key is as {@link Keys} makes it. */
  record Wanted(TableType<?> table, Object key) {}

  private RowsByKeyLoader() {}

  /** For each {@link Wanted}, its row or null. Nulls and failures among them stay as they are. */
  static List<@Nullable Object> rows(Call call, List<? extends @Nullable Object> wanted) {
    return BatchResults.replacePresent(
        wanted,
        present -> {
          Map<TableType<?>, Set<Object>> keys = new LinkedHashMap<>();
          present.stream()
              .map(each -> (Wanted) each)
              .forEach(
                  each ->
                      keys.computeIfAbsent(each.table(), unused -> new LinkedHashSet<>())
                          .add(each.key()));
          Map<Object, Object> found = new HashMap<>();
          keys.forEach((table, some) -> find(call, table, some, found));
          List<@Nullable Object> rows = new ArrayList<>();
          present.forEach(each -> rows.add(found.get(each)));
          return rows;
        });
  }

  /**
   * Checks the type's guard before the query, so that the answer does not reveal whether a row
   * exists.
   */
  private static void find(
      Call call, TableType<?> table, Set<Object> keys, Map<Object, Object> found) {
    RoleGuard refusing = RoleGuard.refusing(table.guards(), call.clearance());
    if (refusing == null) {
      Map<Object, Row> byKey = new HashMap<>();
      Needs needs = new Needs(table).add(call.node().needs(table)).columns(table.key());
      for (Row row :
          Lists.unordered(call, Listing.of(table).and(table.keyIn(keys)))
              .rows(unused -> needs, Window.ALL)
              .get(0)) {
        byKey.put(Objects.requireNonNull(Keys.of(row, table.key())), row);
      }
      Keys.addLooseMatches(byKey, keys);
      byKey.forEach((key, row) -> found.put(new Wanted(table, key), row));
    } else if (!refusing.quiet()) {
      Failure denial = Failure.of(Faults.denied(call.clearance(), table.name()));
      keys.forEach(key -> found.put(new Wanted(table, key), denial));
    }
  }
}
