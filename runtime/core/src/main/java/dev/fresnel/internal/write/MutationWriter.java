package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldCall;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes checked rows in foreign-key order: first the rows that they point at, then the rows
 * themselves, then the rows that point at them.
 */
final class MutationWriter {

  private final RowWriter rows;
  private final FieldCall call;
  private final RowStore store;

  MutationWriter(FieldCall call, RowStore store, @Nullable InsertPrecondition precondition) {
    this.rows = new RowWriter(call, store, precondition);
    this.call = call;
    this.store = store;
  }

  /** Writes some rows of one table with everything nested in them, and checks the result. */
  void all(List<PendingRow> pendingRows) {
    save(pendingRows);
    rows.changes().finish();
  }

  private void save(List<PendingRow> pendingRows) {
    List<NestedOperation> operations = NestedOperation.nestedIn(pendingRows);
    List<NestedOperation> pointedAt =
        operations.stream()
            .filter(operation -> operation.holder() == NestedOperation.Holder.PARENT)
            .toList();
    for (NestedOperation operation : pointedAt) {
      if (operation.action().setsColumns()) {
        save(operation.all());
      }
      operation.forEach(
          (parent, item) -> {
            ForeignKeyAssigner key = new ForeignKeyAssigner(operation, parent);
            if (operation.action().removes()) {
              key.clear();
            } else if (item.related) {
              key.assign(item.row());
            } else {
              key.connect(item.row(), item);
            }
          });
    }
    rows.write(pendingRows);
    pointedAt.stream()
        .filter(operation -> operation.action() == WriteOperation.DELETE)
        .forEach(operation -> save(operation.all()));
    for (NestedOperation operation : operations) {
      if (operation.holder() == NestedOperation.Holder.CHILD) {
        children(operation);
      } else if (operation.holder() == NestedOperation.Holder.LINK) {
        linked(operation);
      }
    }
  }

  private void children(NestedOperation operation) {
    List<PendingRow> changed = new ArrayList<>();
    operation.forEach(
        (parent, item) -> {
          if (item.action == WriteOperation.DISCONNECT) {
            new ForeignKeyAssigner(operation, item).clear();
          } else if (!item.related) {
            new ForeignKeyAssigner(operation, item).connect(parent.row(), item);
          }
          if (!item.related
              || (item.action != WriteOperation.CONNECT && item.action != WriteOperation.SYNC)) {
            changed.add(item);
          }
        });
    save(changed);
  }

  private void linked(NestedOperation operation) {
    LinkRowWriter links = new LinkRowWriter(call, store, rows, operation);
    links.remove(item -> item.action.removes());
    if (operation.action().setsColumns() || operation.action() == WriteOperation.DELETE) {
      save(operation.all());
    }
    links.add(item -> !item.action.removes());
  }
}
