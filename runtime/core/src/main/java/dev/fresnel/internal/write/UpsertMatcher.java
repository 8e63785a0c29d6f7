package dev.fresnel.internal.write;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowCondition;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.StoredMember;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Finds the row of an upsert by columns other than the key. Only a unique index on those columns
 * stops concurrent upserts from each creating a row. The one that loses then runs again.
 */
record UpsertMatcher(FieldCall call, RowStore store, PendingRow pending) {

  /** Turns the upsert into an update of the locked row that matches, or else into a create. */
  void lock() {
    for (TableColumn<?, ?> column : pending.matchedBy) {
      if (pending.values.get(column) == null && pending.invalid.add(column)) {
        pending.placeOf(column).reject("must not be null");
      }
    }
    if (!Collections.disjoint(pending.invalid, pending.matchedBy)) {
      // Whether the row is new is not known, so the other fields cannot be checked.
      call.reading().finish();
    }
    // Locking a row that is not there would lock a gap on MariaDB, so that waits for a second
    // attempt.
    List<Row> rows = call.attempt() > 1 || exists() ? store.all(matching(), true) : List.of();
    if (rows.size() > 1) {
      throw ClientErrors.conflict("More than one {0} matches", pending.table.name());
    }
    if (rows.isEmpty()) {
      if (!Collections.disjoint(pending.writeRules.readOnly, pending.values.keySet())) {
        throw pending.notFound();
      }
      pending.action = WriteOperation.CREATE;
      pending.matchedBy.forEach(column -> addRecordsAround(column.name()));
      return;
    }
    pending.action = WriteOperation.UPDATE;
    pending.before = rows.get(0);
    for (TableColumn<?, ?> column : pending.table.columns()) {
      if (pending.matchedBy.contains(column) || pending.table.key().contains(column)) {
        pending.values.remove(column);
        pending.sent.remove(column.name());
      }
    }
  }

  /** A new row stores the matched parts of embedded records, which must then be whole and valid. */
  private void addRecordsAround(String part) {
    for (int dot = part.lastIndexOf('.'); dot >= 0; dot = part.lastIndexOf('.', dot - 1)) {
      StoredMember record = (StoredMember) pending.table.member(part.substring(0, dot));
      if (pending.records.stream().noneMatch(input -> input.sent() && input.member() == record)) {
        pending.records.add(new RecordInput(record, pending.place, true, null));
      }
    }
  }

  /** Whether another request has created the row since this upsert decided to create it. */
  boolean hasLostRace() {
    return !pending.matchedBy.isEmpty() && pending.action == WriteOperation.CREATE && exists();
  }

  private boolean exists() {
    return !ListLoader.unordered(call, matching())
        .rows(Projection::new, PageBounds.of(0, 1))
        .get(0)
        .isEmpty();
  }

  private ListQuery<?> matching() {
    Object values =
        Objects.requireNonNull(
            RowKeys.of(pending.matchedBy.stream().map(pending.values::get).toList()));
    return ListQuery.of(pending.table)
        .and(new RowCondition.KeyIn<>(pending.matchedBy, List.of(values)));
  }
}
