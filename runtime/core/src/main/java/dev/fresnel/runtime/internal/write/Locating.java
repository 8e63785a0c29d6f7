package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Reach;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.Trashed;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds and locks the rows that drafts mean, and asks who may write them, before anything is
 * written.
 */
record Locating(Call call, Store store) {

  /** Drafts of one table that stand by themselves. */
  void roots(List<Draft> drafts) {
    drafts.stream().filter(draft -> draft.action == Action.UPSERT).forEach(this::ownKey);
    lock(drafts);
    settle(drafts);
  }

  /** Drafts whose rows are known, or known to be new. */
  void settle(List<Draft> drafts) {
    List<Draft> sound =
        drafts.stream()
            .filter(draft -> draft.action == Action.CREATE || draft.before != null)
            .toList();
    List<Level> levels = Level.below(sound);
    List<Level> upwards =
        levels.stream().filter(level -> level.holder() == Level.Holder.PARENT).toList();
    upwards.forEach(Locating::refuseSentKey);
    upwards.forEach(this::requireKey);
    new Permission(call).require(sound);
    levels.forEach(this::nested);
    sound.forEach(new Completing(call)::complete);
    new Permission(call).askBeforeInsert(sound);
  }

  /** Where the viewer's id is the key, an upsert need not send it. */
  private void ownKey(Draft draft) {
    for (Reach.Owner owner : draft.table.reach().owners()) {
      if (draft.table.key().contains(owner.column())) {
        draft.values.putIfAbsent(owner.column(), owner.column().idOf(call.viewer()));
      }
    }
  }

  /** Gives each draft its row. An upsert becomes a create or an update. */
  private void lock(List<Draft> drafts) {
    Draft first = drafts.get(0);
    first.writing.require(null, call.clearance(), first.table.name());
    Listing<?> rows = Listing.of(first.table).trashed(first.action.finds());
    List<Object> keys =
        drafts.stream()
            .filter(draft -> draft.action != Action.CREATE)
            .map(Draft::key)
            .filter(Objects::nonNull)
            .toList();
    Set<Object> taken = Set.of();
    if (first.action == Action.UPSERT) {
      // Locking a row that is not there would lock a gap on MariaDB, so that waits for a second
      // attempt.
      taken = store.find(rows.trashed(Trashed.WITH).unruled(), keys, call.attempt() > 1).keySet();
      keys = keys.stream().filter(taken::contains).toList();
    }
    Map<Object, Row> found = store.find(rows, keys, true);
    for (Draft draft : drafts) {
      Object key = draft.key();
      draft.before = key == null || draft.action == Action.CREATE ? null : found.get(key);
      boolean creates =
          key == null
              || (!taken.contains(key)
                  && Collections.disjoint(draft.writing.readOnly, draft.table.key()));
      if (draft.action == Action.UPSERT && (draft.before != null || creates)) {
        draft.action = draft.before != null ? Action.UPDATE : Action.CREATE;
      } else if (draft.action != Action.CREATE
          && draft.before == null
          && Collections.disjoint(draft.refused, draft.table.key())) {
        throw draft.notFound();
      }
    }
  }

  private void nested(Level level) {
    Guard.require(level.target().table.guards(), call.clearance(), level.target().table.name());
    if (level.holder() == Level.Holder.LINK) {
      authorizeLinks(level);
    }
    Kinship kinship = new Kinship(call, level);
    List<Draft> items = level.all();
    // To relate a row, or to end a relation, changes it only if it holds the key.
    boolean changed =
        level.holder() == Level.Holder.CHILD
            || level.action().saves()
            || level.action() == Action.DELETE;
    if (!items.isEmpty() && changed) {
      lock(items);
    } else if (!items.isEmpty()) {
      Map<Object, Row> found =
          store.find(
              Listing.of(level.target().table),
              items.stream().map(Draft::key).filter(Objects::nonNull).toList(),
              false);
      items.forEach(
          item ->
              item.before =
                  Optional.ofNullable(item.key()).map(found::get).orElseThrow(item::notFound));
    }
    kinship.confirm();
    if (level.holder() == Level.Holder.CHILD) {
      requireKey(level);
    }
    if (level.holder() != Level.Holder.LINK) {
      level.forEach((parent, item) -> pointEarly(level, parent, item));
    }
    if (changed) {
      settle(items);
    }
    for (int i = 0; i < level.parents().size(); i++) {
      if (level.holder() == Level.Holder.CHILD && level.parents().get(i).before == null) {
        new Completing(call).compareSiblings(level.items().get(i), level.keyColumns());
      }
    }
    items.stream()
        .filter(item -> item.link != null)
        .forEach(
            item ->
                new Completing(call)
                    .completeLink(Objects.requireNonNull(item.link), !item.related));
  }

  private void authorizeLinks(Level level) {
    level.relation().requirePassable(call);
    LinkTable link = LinkTable.of(level, call);
    if (level.action() != Action.UPDATE) {
      link.authorizeAddOrRemove(call.clearance());
    } else if (level.all().stream()
        .anyMatch(item -> item.link != null && !item.link.sent.isEmpty())) {
      link.authorizeUpdate(call.clearance());
    }
  }

  /** The relation would overrule such a key, which nothing then checks. */
  private static void refuseSentKey(Level level) {
    for (Draft parent : level.parents()) {
      for (TableColumn<?, ?> column : level.keyColumns()) {
        if (parent.sent.contains(column.name()) && !parent.table.key().contains(column)) {
          throw Faults.badInput(
              "{0} cannot be sent together with its relation", parent.placeOf(column).path());
        }
      }
    }
  }

  /** To set a key through its relation takes the rights that setting it directly would. */
  private void requireKey(Level level) {
    level.forEach(
        (parent, item) -> {
          Draft holder = level.holder() == Level.Holder.PARENT ? parent : item;
          if (level.action() != Action.UPDATE
              && (holder == parent
                  || item.action == Action.DISCONNECT
                  || (!item.related && item.action != Action.DELETE))) {
            for (TableColumn<?, ?> column : level.keyColumns()) {
              holder.writing.require(column, call.clearance(), item.place.path());
              holder.sent.add(column.name());
            }
          }
        });
  }

  /**
   * Sets a key now if the row that it points at exists, so that it is checked with the other
   * values.
   */
  private static void pointEarly(Level level, Draft parent, Draft item) {
    Draft holder = level.holder() == Level.Holder.PARENT ? parent : item;
    Row other = holder == parent ? item.before : parent.before;
    holder.settled.addAll(level.keyColumns());
    if (!item.related && !item.action.removes()) {
      holder.relatedThrough.add(level);
      if (other != null) {
        new ForeignKeyAssigner(level, holder).connect(other, item);
      }
    }
  }
}
