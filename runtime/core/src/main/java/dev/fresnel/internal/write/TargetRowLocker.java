package dev.fresnel.internal.write;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowVisibility;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TrashedFilter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds and locks the rows that a mutation targets, then authorizes and validates them. Nothing is
 * written yet.
 */
record TargetRowLocker(FieldCall call, RowStore store) {

  /**
   * Locks, authorizes and validates the top-level rows of a mutation, which are of one table.
   *
   * @param among the rows that the mutation may change; any other is not found
   */
  void lockAndValidate(List<PendingRow> pendingRows, ListQuery<?> among) {
    PendingRow first = pendingRows.get(0);
    if (first.matchedBy.isEmpty()) {
      for (PendingRow pending : pendingRows) {
        if (pending.action == WriteOperation.UPSERT) {
          defaultKeyToViewer(pending);
        }
      }
      lock(pendingRows, among);
    } else {
      first.writeRules.require(null, call.viewerRoles(), first.table.name());
      new UpsertMatcher(call, store, first).lock();
    }
    authorizeAndValidate(pendingRows);
  }

  /**
   * Authorizes and validates rows that are already locked or are new, and everything nested in
   * them.
   */
  void authorizeAndValidate(List<PendingRow> pendingRows) {
    List<PendingRow> located =
        pendingRows.stream()
            .filter(pending -> pending.action == WriteOperation.CREATE || pending.before != null)
            .toList();
    List<NestedOperation> operations = NestedOperation.nestedIn(located);
    List<NestedOperation> towardsParents =
        operations.stream()
            .filter(operation -> operation.holder() == NestedOperation.Holder.PARENT)
            .toList();
    towardsParents.forEach(TargetRowLocker::refuseKeySentWithRelation);
    towardsParents.forEach(this::authorizeForeignKey);
    new WriteAuthorizer(call).require(located);
    operations.forEach(this::nested);
    located.forEach(new GeneratedValueFiller(call)::complete);
    new WriteAuthorizer(call).askBeforeInsert(located);
  }

  /** Where the viewer's id is the key, an upsert need not send it. */
  private void defaultKeyToViewer(PendingRow pending) {
    for (RowVisibility.OwnerColumn owner : pending.table.visibility().owners()) {
      if (pending.table.key().contains(owner.column())) {
        pending.values.putIfAbsent(owner.column(), owner.column().idOf(call.viewer()));
      }
    }
  }

  /** Loads and locks the stored rows. Each upsert becomes a create or an update. */
  private void lock(List<PendingRow> pendingRows, ListQuery<?> among) {
    PendingRow first = pendingRows.get(0);
    first.writeRules.require(null, call.viewerRoles(), first.table.name());
    if (first.action == WriteOperation.CREATE) {
      return;
    }
    ListQuery<?> rows = among.trashed(first.action.finds());
    List<Object> keys = pendingRows.stream().map(PendingRow::key).filter(Objects::nonNull).toList();
    Set<Object> taken = Set.of();
    if (first.action == WriteOperation.UPSERT) {
      // Locking a row that is not there would lock a gap on MariaDB, so that waits for a second
      // attempt.
      taken =
          store
              .find(rows.trashed(TrashedFilter.WITH).withoutRowRules(), keys, call.attempt() > 1)
              .keySet();
      keys = keys.stream().filter(taken::contains).toList();
    }
    Map<Object, Row> found = store.find(rows, keys, true);
    for (PendingRow pending : pendingRows) {
      Object key = pending.key();
      pending.before = key == null ? null : found.get(key);
      boolean creates =
          key == null
              || (!taken.contains(key)
                  && Collections.disjoint(pending.writeRules.readOnly, pending.table.key()));
      if (pending.action == WriteOperation.UPSERT && (pending.before != null || creates)) {
        pending.action = pending.before != null ? WriteOperation.UPDATE : WriteOperation.CREATE;
      } else if (pending.before == null
          && Collections.disjoint(pending.invalid, pending.table.key())) {
        throw pending.notFound();
      }
    }
  }

  private void nested(NestedOperation operation) {
    RoleGuard.require(
        operation.target().table.guards(), call.viewerRoles(), operation.target().table.name());
    if (operation.holder() == NestedOperation.Holder.LINK) {
      authorizeLinks(operation);
    }
    RelationMembershipChecker membership = new RelationMembershipChecker(call, operation);
    List<PendingRow> items = operation.all();
    // Connecting or disconnecting changes a row only if that row holds the foreign key.
    boolean changed =
        operation.holder() == NestedOperation.Holder.CHILD
            || operation.action().setsColumns()
            || operation.action() == WriteOperation.DELETE;
    if (!items.isEmpty() && changed) {
      lock(items, ListQuery.of(operation.target().table));
    } else if (!items.isEmpty()) {
      Map<Object, Row> found =
          store.find(
              ListQuery.of(operation.target().table),
              items.stream().map(PendingRow::key).filter(Objects::nonNull).toList(),
              false);
      items.forEach(
          item ->
              item.before =
                  Optional.ofNullable(item.key()).map(found::get).orElseThrow(item::notFound));
    }
    membership.confirm();
    if (operation.holder() == NestedOperation.Holder.CHILD) {
      authorizeForeignKey(operation);
    }
    if (operation.holder() != NestedOperation.Holder.LINK) {
      operation.forEach((parent, item) -> assignKeyEarly(operation, parent, item));
    }
    if (changed) {
      authorizeAndValidate(items);
    }
    for (int i = 0; i < operation.parents().size(); i++) {
      if (operation.holder() == NestedOperation.Holder.CHILD
          && operation.parents().get(i).before == null) {
        UniquenessChecker.checkSiblings(operation.items().get(i), operation.keyColumns());
      }
    }
    items.stream()
        .filter(item -> item.link != null)
        .forEach(
            item ->
                new GeneratedValueFiller(call)
                    .completeLink(Objects.requireNonNull(item.link), !item.related));
  }

  private void authorizeLinks(NestedOperation operation) {
    operation.relation().requirePathReadable(call);
    LinkTable link = LinkTable.of(operation, call);
    if (operation.action() != WriteOperation.UPDATE) {
      link.authorizeAddOrRemove(call.viewerRoles());
    } else if (operation.all().stream()
        .anyMatch(item -> item.link != null && !item.link.sent.isEmpty())) {
      link.authorizeUpdate(call.viewerRoles());
    }
  }

  /**
   * Refuses a foreign key that is sent together with its relation. The relation would overwrite it,
   * and it would never be checked.
   */
  private static void refuseKeySentWithRelation(NestedOperation operation) {
    for (PendingRow parent : operation.parents()) {
      for (TableColumn<?, ?> column : operation.keyColumns()) {
        if (parent.sent.contains(column.name()) && !parent.table.key().contains(column)) {
          throw ClientErrors.badInput(
              "{0} cannot be sent together with its relation", parent.placeOf(column).path());
        }
      }
    }
  }

  /** Setting a foreign key through its relation needs the same rights as setting it directly. */
  private void authorizeForeignKey(NestedOperation operation) {
    operation.forEach(
        (parent, item) -> {
          PendingRow holder = operation.holder() == NestedOperation.Holder.PARENT ? parent : item;
          if (operation.action() != WriteOperation.UPDATE
              && (holder == parent
                  || item.action == WriteOperation.DISCONNECT
                  || (!item.related && item.action != WriteOperation.DELETE))) {
            for (TableColumn<?, ?> column : operation.keyColumns()) {
              holder.writeRules.require(column, call.viewerRoles(), item.place.path());
              holder.sent.add(column.name());
            }
          }
        });
  }

  /**
   * Sets a key now if the row that it points at exists, so that it is checked with the other
   * values.
   */
  private static void assignKeyEarly(
      NestedOperation operation, PendingRow parent, PendingRow item) {
    PendingRow holder = operation.holder() == NestedOperation.Holder.PARENT ? parent : item;
    Row other = holder == parent ? item.before : parent.before;
    holder.setByServer.addAll(operation.keyColumns());
    if (holder == item && item.action == WriteOperation.DISCONNECT) {
      new ForeignKeyAssigner(operation, item).clear();
    } else if (!item.related && !item.action.removes()) {
      holder.relatedThrough.add(operation);
      PendingRow referenced = holder == parent ? item : parent;
      // A unique column that is not the key can change in this very write.
      if (other != null
          && operation.referencedColumns().stream()
              .noneMatch(
                  column ->
                      !referenced.table.key().contains(column) && referenced.changes(column))) {
        new ForeignKeyAssigner(operation, holder).connect(other, item);
      }
    }
  }
}
