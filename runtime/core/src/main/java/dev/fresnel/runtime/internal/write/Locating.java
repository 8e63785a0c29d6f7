package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Needs;
import dev.fresnel.runtime.internal.model.Reach;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Sort;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableRelation;
import dev.fresnel.runtime.internal.model.Trashed;
import dev.fresnel.runtime.internal.read.Lists;
import dev.fresnel.runtime.internal.read.Window;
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
    new Permission(call).require(sound);
    for (Level level : Level.below(sound)) {
      nested(level);
    }
    sound.stream()
        .filter(draft -> draft.action.saves())
        .forEach(draft -> new Completing(call).complete(draft));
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
    List<Draft> seeking =
        drafts.stream()
            .filter(draft -> draft.action != Action.CREATE && draft.key() != null)
            .toList();
    Draft first = drafts.get(0);
    Listing<?> rows = Listing.of(first.table).trashed(first.action.finds());
    List<Object> keys = seeking.stream().map(Draft::knownKey).toList();
    Set<Object> taken = Set.of();
    if (first.action == Action.UPSERT) {
      // Locking a row that is not there would lock a gap on MariaDB, so that waits for a second
      // attempt.
      taken = store.find(rows.trashed(Trashed.WITH).unruled(), keys, call.attempt() > 1).keySet();
      keys = keys.stream().filter(taken::contains).toList();
    }
    first.writing.require(null, call.clearance(), first.table.name());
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
          && Collections.disjoint(draft.settled, draft.table.key())) {
        throw draft.notFound();
      }
    }
  }

  private void nested(Level level) {
    boolean one = !level.relation().many();
    boolean joins = level.action() == Action.CONNECT || level.action() == Action.SYNC;
    Guard.require(level.target().table.guards(), call.clearance(), level.target().table.name());
    if (level.link() != null && level.action() != Action.UPDATE) {
      level.link().require(null, call.clearance(), level.link().table.name());
    }
    if (level.holder() != Level.Holder.LINK) {
      level.forEach(
          (parent, item) ->
              (level.holder() == Level.Holder.PARENT ? parent : item)
                  .settled.addAll(level.keyColumns()));
    }
    List<Map<Object, Row>> related =
        level.action() == Action.CREATE && !one ? List.of() : related(level);
    for (int i = 0; i < related.size(); i++) {
      identify(level, level.parents().get(i), level.items().get(i), related.get(i));
    }
    List<Draft> items = level.all();
    // To relate a row, or to end a relation, changes it only if it holds the key.
    boolean changed =
        level.holder() == Level.Holder.CHILD || !(joins || level.action() == Action.DISCONNECT);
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
    for (int i = 0; i < related.size(); i++) {
      requireRelated(level.items().get(i), related.get(i));
    }
    if (changed) {
      settle(items);
    }
    items.stream()
        .filter(item -> item.link != null)
        .forEach(
            item ->
                new Completing(call)
                    .completeLink(Objects.requireNonNull(item.link), !item.related));
  }

  /**
   * Each parent's related rows that the viewer sees, by key; of a long list, only those that are
   * named.
   */
  private List<Map<Object, Row>> related(Level level) {
    Table<?> table = level.target().table;
    TableRelation<?, ?> relation = level.relation();
    List<Row> stored =
        level.parents().stream().map(parent -> parent.before).filter(Objects::nonNull).toList();
    level.forEach((parent, item) -> inheritKey(level, parent, item));
    Listing<?> rows =
        Listing.of(table)
            .ordered(relation.picks() ? Sort.declared(table, relation.order(), call) : List.of());
    if (relation.many() && level.action() != Action.SYNC) {
      rows =
          rows.and(
              table.keyIn(
                  level.all().stream()
                      .map(Draft::key)
                      .filter(Objects::nonNull)
                      .collect(Collectors.toSet())));
    }
    Iterator<List<Row>> found =
        Lists.related(call, rows, relation, stored)
            .rows(
                each -> new Needs(each).columns(each.key()),
                relation.picks() ? Window.of(0, 1) : Window.ALL)
            .iterator();
    List<Map<Object, Row>> related = new ArrayList<>();
    for (Draft parent : level.parents()) {
      Map<Object, Row> byKey = new LinkedHashMap<>();
      (parent.before == null ? List.<Row>of() : found.next())
          .forEach(row -> byKey.put(Objects.requireNonNull(Keys.of(row, table.key())), row));
      related.add(byKey);
    }
    return related;
  }

  /** A child's input leaves out its key to the parent, which may be a part of its own key. */
  private static void inheritKey(Level level, Draft parent, Draft item) {
    if (level.holder() == Level.Holder.CHILD
        && parent.before != null
        && !Collections.disjoint(level.keyColumns(), item.table.key())) {
      level.point(item, parent.before);
    }
  }

  /** Gives a to-one action the key of the current row, and a sync the rows that it drops. */
  private void identify(Level level, Draft parent, List<Draft> items, Map<Object, Row> related) {
    if (level.action() == Action.SYNC) {
      Set<Object> kept = items.stream().map(Draft::key).collect(Collectors.toSet());
      related.forEach(
          (key, row) -> {
            if (!kept.contains(key)) {
              items.add(keyed(new Draft(level.target(), Action.DISCONNECT, parent.place), row));
            }
          });

    } else if (!level.relation().many() && related.isEmpty()) {
      items.removeIf(item -> item.action == Action.DISCONNECT);
    } else if (!level.relation().many()) {
      Draft item = items.get(0);
      Row current = related.values().iterator().next();
      boolean freed =
          parent.steps.stream()
              .anyMatch(
                  step ->
                      step.relation() == level.relation()
                          && (step.action() == Action.DELETE
                              || step.action() == Action.DISCONNECT));
      if (level.action() != Action.CREATE && level.action() != Action.CONNECT) {
        keyed(item, current);
      } else if (level.holder() == Level.Holder.CHILD
          && !level.relation().picks()
          && !freed
          && !related.containsKey(item.key())) {
        throw Faults.conflict(
            "{0} has its {1} already; disconnect or delete that first",
            parent.table.name(), item.table.name());
      }
    }
  }

  private static Draft keyed(Draft draft, Row row) {
    draft.table.key().forEach(column -> draft.values.put(column, row.stored(column)));
    return draft;
  }

  /**
   * A row that an action changes or drops must be this parent's. One that it relates may be
   * anyone's.
   */
  private static void requireRelated(List<Draft> items, Map<Object, Row> related) {
    for (Draft item : items) {
      boolean joins = item.action == Action.CONNECT || item.action == Action.SYNC;
      item.related = item.before != null && related.containsKey(item.knownKey());
      if (item.before != null && !joins && !item.related) {
        throw item.notFound();
      }
    }
  }
}
