package dev.fresnel.internal.write;

import dev.fresnel.internal.input.ArgumentValidation;
import dev.fresnel.internal.input.ExistenceCheck;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks {@code @Unique} against the rows as they will be after the whole write. */
final class UniquenessChecker {
  private UniquenessChecker() {}

  /** Asks whether a row's new values are free, and notes the values that it gives up. */
  static void check(PendingRow pending) {
    ArgumentValidation reading = pending.place.reading();
    for (TableWriteRules.UniqueRule rule : pending.writeRules.unique) {
      List<TableColumn<?, ?>> columns = rule.columns();
      boolean changed = columns.stream().anyMatch(pending::changes);
      if (pending.before != null && (changed || isRemoved(pending, rule))) {
        reading.release(columns, pending.knownKey());
      }
      Object values = RowKeys.of(columns.stream().map(pending::value).toList());
      boolean claims =
          pending.action == WriteOperation.RESTORE
              ? rule.ignoresTrashed()
              : changed && !pending.action.removes();
      if (values != null && claims) {
        reading.ask(
            new ExistenceCheck(
                pending.table,
                columns,
                values,
                false,
                rule.ignoresTrashed(),
                pending.placeOf(columns.get(0))));
      }
    }
  }

  private static boolean isRemoved(PendingRow pending, TableWriteRules.UniqueRule rule) {
    return pending.isDeletedForGood()
        || (pending.action == WriteOperation.DELETE && rule.ignoresTrashed());
  }

  /**
   * Checks uniqueness among the children of a new parent. No query can do that, because the parent
   * has no key yet.
   */
  static void checkSiblings(List<PendingRow> siblings, List<TableColumn<?, ?>> parentKey) {
    Set<List<Object>> seen = new HashSet<>();
    for (PendingRow pending : siblings) {
      for (TableWriteRules.UniqueRule rule : pending.writeRules.unique) {
        List<TableColumn<?, ?>> own =
            rule.columns().stream().filter(column -> !parentKey.contains(column)).toList();
        Object values =
            own.isEmpty() || own.size() == rule.columns().size()
                ? null
                : RowKeys.of(own.stream().map(pending::value).toList());
        if (values != null && !seen.add(List.of(rule, values))) {
          pending.placeOf(own.get(0)).reject("is taken");
        }
      }
    }
  }
}
