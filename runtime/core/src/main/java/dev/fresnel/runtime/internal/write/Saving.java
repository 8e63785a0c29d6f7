package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.exec.Call;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes drafts that have been located and checked: what they point at, then themselves, then what
 * points at them.
 */
final class Saving {

  private final RowWriter rows;
  private final Call call;
  private final Store store;

  Saving(Call call, Store store) {

    this.rows = new RowWriter(call, store);
    this.call = call;
    this.store = store;
  }

  /** Writes some drafts of one table, and checks all that this has left behind. */
  void all(List<Draft> drafts) {
    save(drafts);
    rows.finish();
  }

  private void save(List<Draft> drafts) {
    List<Level> levels = Level.below(drafts);
    List<Level> pointedAt =
        levels.stream().filter(level -> level.holder() == Level.Holder.PARENT).toList();
    for (Level level : pointedAt) {
      if (level.action().saves()) {
        save(level.all());
      }
      level.forEach(
          (parent, item) -> {
            ForeignKeyAssigner key = new ForeignKeyAssigner(level, parent);
            if (level.action().removes()) {
              key.clear();
            } else if (item.related) {
              key.assign(item.row());
            } else {
              key.connect(item.row(), item);
            }
          });
    }
    rows.write(drafts);
    pointedAt.stream()
        .filter(level -> level.action() == Action.DELETE)
        .forEach(level -> save(level.all()));
    for (Level level : levels) {
      if (level.holder() == Level.Holder.CHILD) {
        children(level);
      } else if (level.holder() == Level.Holder.LINK) {
        linked(level);
      }
    }
  }

  private void children(Level level) {
    List<Draft> changed = new ArrayList<>();
    level.forEach(
        (parent, item) -> {
          if (item.action == Action.DISCONNECT) {
            new ForeignKeyAssigner(level, item).clear();
          } else if (!item.related) {
            new ForeignKeyAssigner(level, item).connect(parent.row(), item);
          }
          if (!item.related || (item.action != Action.CONNECT && item.action != Action.SYNC)) {
            changed.add(item);
          }
        });
    save(changed);
  }

  private void linked(Level level) {
    Links links = new Links(call, store, rows, level);
    links.remove(item -> item.action.removes());
    if (level.action().saves() || level.action() == Action.DELETE) {
      save(level.all());
    }
    links.add(item -> !item.action.removes());
  }
}
