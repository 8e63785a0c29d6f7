package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.Change;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.exec.Changes;
import dev.fresnel.runtime.internal.input.Inputs;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.TableRelation;
import dev.fresnel.runtime.internal.model.Trashed;
import dev.fresnel.runtime.internal.read.Screen;
import dev.fresnel.runtime.internal.select.Alias;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.value.Kind;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the rows of drafts, many in a statement, and reads them back. */
final class RowWriter {
  private final Call call;
  private final Store store;
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
  private final List<Draft> written = new ArrayList<>();
  private final Set<Draft> unchanged = new HashSet<>();
  private final Set<Table<?>> tables = new LinkedHashSet<>();

  RowWriter(Call call, Store store) {
    this.call = call;
    this.store = store;
  }

  /** The drafts are of one table. */
  void write(List<Draft> drafts) {
    if (drafts.isEmpty()) {
      return;
    }
    Alias table = store.bare(drafts.get(0).table);
    TableColumn<?, ?> deletedAt = table.table().reach().deletedAt();
    List<Draft> gone =
        drafts.stream()
            .filter(
                draft ->
                    draft.action == Action.FORCE_DELETE
                        || (draft.action == Action.DELETE && deletedAt == null))
            .toList();
    List<Draft> created = drafts.stream().filter(draft -> draft.action == Action.CREATE).toList();
    List<Draft> updated =
        drafts.stream().filter(draft -> draft.action != Action.CREATE && gone.isEmpty()).toList();
    if (!gone.isEmpty()) {
      store.attempt(gone, () -> store.delete(table, store.keyIn(table, gone), gone.size()));
    }
    update(table, updated);
    insert(table, created);
    reload(Stream.concat(updated.stream(), created.stream()).toList());
    // An update answers with the row as it is now, but a soft delete would pass for done.
    if (deletedAt != null
        && updated.stream()
            .anyMatch(
                draft -> draft.action == Action.DELETE && draft.row().stored(deletedAt) == null)) {
      throw Store.ignored();
    }
    drafts.forEach(this::wrote);
    updated.stream().filter(draft -> draft.values.isEmpty()).forEach(unchanged::add);
    touched(table.table());
  }

  /** Has a row that was written checked and announced with the others. */
  void wrote(Draft draft) {
    written.add(draft);
  }

  /**
   * Notes a written table for the field cache, which knows it under every spelling of its name. A
   * cached many-to-many relation depends on its target, so a link table stands for that too.
   */
  void touched(Table<?> table) {
    tables.add(table);
    tables.addAll(call.schemaTables().namedLike(table, call));
    for (TableRelation<?, ?> relation : call.schemaTables().relationsStoredIn(table, call)) {
      if (Level.holder(relation) == Level.Holder.LINK) {
        tables.addAll(relation.target().tables(call));
      }
    }
  }

  /** Sets the timestamps and the version. */
  void stamp(Draft draft, boolean isNew) {
    Stream.concat(
            draft.writing.updatedAt.stream(),
            isNew ? draft.writing.createdAt.stream() : Stream.empty())
        .forEach(column -> draft.values.put(column, now(column)));
    TableColumn<?, ?> version = draft.writing.version;
    if (version != null && (isNew || draft.before != null)) {
      long was =
          draft.before != null && draft.before.stored(version) instanceof Number number
              ? number.longValue()
              : 0;
      draft.values.put(version, version.type().kind().parse(was + 1));
    }
  }

  Map<String, Sql> cells(Alias table, Draft draft) {
    Map<String, Sql> cells = new LinkedHashMap<>();
    draft.values.forEach(
        (column, value) -> {
          Map.Entry<String, Sql> cell = store.cell(table, column, value);
          cells.put(cell.getKey(), cell.getValue());
        });
    return cells;
  }

  private Object now(TableColumn<?, ?> column) {
    return column.type().kind() == Kind.INSTANT
        ? now
        : LocalDateTime.ofInstant(now, ZoneOffset.UTC);
  }

  /** Rows that get the same values share a statement. */
  private void update(Alias table, List<Draft> drafts) {
    Map<Object, List<Draft>> alike = new LinkedHashMap<>();
    Set<Object> seen = new HashSet<>();
    for (Draft draft : drafts) {
      draft
          .values
          .keySet()
          .removeIf(
              column -> draft.table.key().contains(column) || column == draft.writing.version);
      TableColumn<?, ?> deletedAt = draft.table.reach().deletedAt();
      if (deletedAt != null && (draft.action == Action.DELETE || draft.action == Action.RESTORE)) {
        draft.values.put(deletedAt, draft.action == Action.DELETE ? now(deletedAt) : null);
      }
      if (!seen.add(draft.knownKey()) && draft.action == Action.UPDATE) {
        throw Faults.badInput(
            "{0} changes a row that the same input changes already", draft.place.path());
      }
      if (!draft.values.isEmpty() || !draft.steps.isEmpty()) {
        stamp(draft, false);
      }
      if (!draft.values.isEmpty()) {
        alike.computeIfAbsent(draft.values, unused -> new ArrayList<>()).add(draft);
      }
    }
    for (List<Draft> same : alike.values()) {
      store.attempt(
          same, () -> store.update(table, cells(table, same.get(0)), store.keyIn(table, same)));
    }
  }

  private void insert(Alias table, List<Draft> drafts) {
    if (drafts.isEmpty()) {
      return;
    }
    String discriminator = table.table().reach().discriminator();
    List<Map<String, Sql>> rows = new ArrayList<>(drafts.size());
    for (Draft draft : drafts) {
      stamp(draft, true);
      rows.add(cells(table, draft));
      if (discriminator != null) {
        Map.Entry<String, Sql> kind =
            store.cell(table, discriminator, Kind.TEXT, table.table().storedAs());
        rows.get(rows.size() - 1).put(kind.getKey(), kind.getValue());
      }
    }
    List<? extends TableColumn<?, ?>> key = table.table().key();
    boolean given = drafts.stream().allMatch(draft -> draft.key() != null);
    store.attempt(
        drafts,
        () -> {
          List<Object> keys =
              store.insert(
                  table, rows, given ? List.of() : key.stream().map(table::column).toList());
          for (int i = 0; i < keys.size(); i++) {
            List<Object> parts = Keys.parts(keys.get(i));
            for (int part = 0; part < parts.size(); part++) {
              drafts.get(i).values.putIfAbsent(key.get(part), parts.get(part));
            }
          }
        });
  }

  /** Without the viewer's rules, which may depend on rows that are still to be written. */
  void reload(List<Draft> drafts) {
    if (!drafts.isEmpty()) {
      Map<Object, Row> found =
          store.find(
              Listing.of(drafts.get(0).table).trashed(Trashed.WITH).unruled(),
              drafts.stream().map(Draft::knownKey).toList(),
              false);
      drafts.forEach(
          draft ->
              draft.after =
                  Optional.ofNullable(found.get(draft.knownKey()))
                      .orElseThrow(
                          () ->
                              new IllegalStateException(
                                  "A "
                                      + draft.table
                                      + " was not found again after it was written")));
    }
  }

  /**
   * Checks the rows as the whole mutation has left them, and has their changes announced after the
   * commit.
   */
  void finish() {
    List<Draft> kept =
        written.stream()
            .filter(draft -> draft.after != null && draft.action != Action.DELETE)
            .toList();
    for (List<Draft> drafts : Draft.byTable(kept)) {
      Table<?> table = drafts.get(0).table;
      if (table.reach().personal()
          && !Screen.keys(call, table, drafts.stream().map(Draft::row).toList(), false).isEmpty()) {
        throw new ClientException(
            ErrorCode.FORBIDDEN, "The change would put a {0} out of your reach", table.name());
      }
    }
    kept.stream().filter(draft -> draft.action != Action.RESTORE).forEach(RowWriter::validate);
    written.stream().limit(1).forEach(draft -> draft.place.reading().finish());
    new References(call, store).checkWritten(kept);
    kept.stream()
        .collect(
            Collectors.groupingBy(draft -> draft.writing, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(new Permission(call)::askAfterInsert);
    Changes changes = call.engine().settings().changes();
    changes.clearCache(call, tables);
    for (Draft draft : written) {
      if (!unchanged.contains(draft)) {
        changes.note(call, kind(draft.action), draft.row(), draft.before);
      }
    }
  }

  private static void validate(Draft draft) {
    Object record = Inputs.construct(draft.row()::instance, draft.place);
    if (record != null && draft.writing.validator != null) {
      Inputs.check(draft.writing.validator, record, draft.place);
    }
  }

  private static Change.Kind kind(Action action) {
    return switch (action) {
      case CREATE -> Change.Kind.CREATED;
      case DELETE, FORCE_DELETE -> Change.Kind.DELETED;
      case RESTORE -> Change.Kind.RESTORED;
      default -> Change.Kind.UPDATED;
    };
  }
}
