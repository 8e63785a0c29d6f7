package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Needs;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Sort;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableRelation;
import dev.fresnel.runtime.internal.read.Lists;
import dev.fresnel.runtime.internal.read.Window;
import dev.fresnel.runtime.internal.value.Kind;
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

/** Holds the items of one level to their parents' own rows, among those that the viewer sees. */
final class Kinship {
  private final Level level;
  private final List<Map<Object, Row>> related;

  /**
   * Reads what is related now. It gives a to-one action the key of its row, and a sync the rows
   * that it drops.
   */
  Kinship(Call call, Level level) {
    this.level = level;
    level.forEach(this::inheritKey);
    if (level.action() == Action.SYNC) {
      spellKeysAsStored(call);
    }
    related = level.action() == Action.CREATE && level.relation().many() ? List.of() : read(call);
    for (int i = 0; i < related.size(); i++) {
      Draft parent = level.parents().get(i);
      if (level.action() == Action.SYNC) {
        addDropped(parent, level.items().get(i), related.get(i));
      } else if (!level.relation().many()) {
        identify(parent, level.items().get(i), related.get(i));
      }
    }
  }

  /**
   * Once the items have their rows: one that is changed or dropped must be its parent's. One that
   * is related may be anyone's.
   */
  void confirm() {
    for (int i = 0; i < related.size(); i++) {
      Draft parent = level.parents().get(i);
      for (Draft item : level.items().get(i)) {
        if (item.before != null) {
          item.related =
              related.get(i).containsKey(item.knownKey()) && stillPoints(item.before, parent);
          if (!item.related && item.action != Action.CONNECT && item.action != Action.SYNC) {
            throw item.notFound();
          }
          note(parent, item);
        }
      }
    }
  }

  /** A child was read before it was locked, and may have been moved in between. */
  private boolean stillPoints(Row child, Draft parent) {
    if (level.holder() != Level.Holder.CHILD) {
      return true;
    }
    Object key = Keys.of(child, level.keyColumns().subList(0, parent.table.key().size()));
    return key != null && Keys.loose(key).equals(Keys.loose(parent.knownKey()));
  }

  private void note(Draft parent, Draft item) {
    Action earlier = parent.named.putIfAbsent(name(item.knownKey()), item.action);
    if (earlier != null && earlier != item.action && (earlier.removes() || item.action.removes())) {
      throw Faults.badInput("{0} names a row that the same input removes", item.place.path());
    }
    item.related |= earlier != null && earlier != item.action;
  }

  private Object name(Object key) {
    return List.of(level.relation(), level.target().table, key);
  }

  /** A child's input leaves out its key to the parent, which may be a part of its own key. */
  private void inheritKey(Draft parent, Draft item) {
    if (level.holder() == Level.Holder.CHILD
        && parent.before != null
        && !Collections.disjoint(level.keyColumns(), item.table.key())) {
      new ForeignKeyAssigner(level, item).assign(parent.before);
    }
  }

  /** Each parent's related rows by key; of a long list, only those that are named. */
  private List<Map<Object, Row>> read(Call call) {
    Table<?> table = level.target().table;
    TableRelation<?, ?> relation = level.relation();
    List<Row> stored =
        level.parents().stream().map(parent -> parent.before).filter(Objects::nonNull).toList();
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
    List<Map<Object, Row>> all = new ArrayList<>();
    for (Draft parent : level.parents()) {
      Map<Object, Row> byKey = new LinkedHashMap<>();
      (parent.before == null ? List.<Row>of() : found.next())
          .forEach(row -> byKey.put(Objects.requireNonNull(Keys.of(row, table.key())), row));
      all.add(byKey);
    }
    return all;
  }

  /** Under some collations "ANN" names the row "ann", which a sync must then keep. */
  private void spellKeysAsStored(Call call) {
    Table<?> table = level.target().table;
    if (table.key().stream().anyMatch(column -> column.type().kind() == Kind.TEXT)) {
      List<Draft> items = level.all().stream().filter(item -> item.key() != null).toList();
      Map<Object, Row> found =
          new Store(call)
              .find(Listing.of(table), items.stream().map(Draft::knownKey).toList(), false);
      items.forEach(
          item ->
              Optional.ofNullable(found.get(item.knownKey())).ifPresent(row -> keyed(item, row)));
    }
  }

  /** Those that an earlier action has removed need no dropping. */
  private void addDropped(Draft parent, List<Draft> items, Map<Object, Row> current) {
    Set<Object> kept = items.stream().map(Draft::key).collect(Collectors.toSet());
    current.forEach(
        (key, row) -> {
          if (!kept.contains(key) && !parent.named.containsKey(name(key))) {
            items.add(keyed(new Draft(level.target(), Action.DISCONNECT, parent.place), row));
          }
        });
  }

  private void identify(Draft parent, List<Draft> items, Map<Object, Row> current) {
    Draft item = items.get(0);
    if (current.isEmpty()) {
      items.removeIf(each -> each.action == Action.DISCONNECT);
    } else if (level.action() != Action.CREATE && level.action() != Action.CONNECT) {
      if (item.key() == null) {
        keyed(item, current.values().iterator().next());
      }
    } else if (level.holder() == Level.Holder.CHILD
        && !level.relation().picks()
        && !current.containsKey(item.key())
        && !parent
            .named
            .getOrDefault(name(current.keySet().iterator().next()), Action.UPDATE)
            .removes()) {
      throw Faults.conflict(
          "{0} has its {1} already; disconnect or delete that first",
          parent.table.name(), item.table.name());
    }
  }

  private static Draft keyed(Draft draft, Row row) {
    draft.table.key().forEach(column -> draft.values.put(column, row.stored(column)));
    return draft;
  }
}
