package dev.fresnel.internal.write;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.ChangeNotifier;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.input.InputTypes;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.read.RowRuleChecker;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Change;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inserts, updates and deletes rows in batches, and reads them back. */
final class RowWriter {
  private final FieldCall call;
  private final RowStore store;
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
  private final List<PendingRow> written = new ArrayList<>();
  private final Set<PendingRow> unchanged = new HashSet<>();
  private final Set<TableType<?>> tables = new LinkedHashSet<>();

  RowWriter(FieldCall call, RowStore store) {
    this.call = call;
    this.store = store;
  }

  /** All rows must be of one table. */
  void write(List<PendingRow> pendingRows) {
    if (pendingRows.isEmpty()) {
      return;
    }
    TableAlias table = store.bare(pendingRows.get(0).table);
    TableColumn<?, ?> deletedAt = table.table().visibility().deletedAt();
    List<PendingRow> gone =
        pendingRows.stream()
            .filter(
                pending ->
                    pending.action == WriteOperation.FORCE_DELETE
                        || (pending.action == WriteOperation.DELETE && deletedAt == null))
            .toList();
    List<PendingRow> created =
        pendingRows.stream().filter(pending -> pending.action == WriteOperation.CREATE).toList();
    List<PendingRow> updated =
        pendingRows.stream()
            .filter(pending -> pending.action != WriteOperation.CREATE && gone.isEmpty())
            .toList();
    if (!gone.isEmpty()) {
      store.attempt(gone, () -> store.delete(table, store.keyIn(table, gone), gone.size()));
    }
    List<PendingRow> uncounted = update(table, updated);
    insert(table, created);
    reload(Stream.concat(updated.stream(), created.stream()).toList());
    for (PendingRow pending : uncounted) {
      RowStore.requireUpdated(pending, Objects.requireNonNull(pending.before), pending.row());
    }
    // A trigger may also undo a soft delete in an update that the database counts.
    if (deletedAt != null
        && updated.stream()
            .anyMatch(
                pending ->
                    pending.action == WriteOperation.DELETE
                        && pending.row().stored(deletedAt) == null)) {
      throw RowStore.ignored();
    }
    pendingRows.forEach(this::recordWritten);
    updated.stream().filter(pending -> pending.values.isEmpty()).forEach(unchanged::add);
    recordChangedTable(table.table());
  }

  /** Records a written row, so that {@link #finish} checks it and publishes its change. */
  void recordWritten(PendingRow pending) {
    written.add(pending);
  }

  /**
   * Notes a written table for the field cache, which knows it under every spelling of its name. A
   * cached many-to-many relation depends on its target, so a link table stands for that too.
   */
  void recordChangedTable(TableType<?> table) {
    tables.add(table);
    tables.addAll(call.schemaTables().namedLike(table, call));
    for (TableRelation<?, ?> relation : call.schemaTables().relationsStoredIn(table, call)) {
      if (NestedOperation.holder(relation) == NestedOperation.Holder.LINK) {
        tables.addAll(relation.target().tables(call));
      }
    }
  }

  /** Sets the timestamps and the version. */
  void setTimestampsAndVersion(PendingRow pending, boolean isNew) {
    Stream.concat(
            pending.writeRules.updatedAt.stream(),
            isNew ? pending.writeRules.createdAt.stream() : Stream.empty())
        .forEach(column -> pending.values.put(column, now(column)));
    TableColumn<?, ?> version = pending.writeRules.version;
    if (version != null && (isNew || pending.before != null)) {
      long was =
          pending.before != null && pending.before.stored(version) instanceof Number number
              ? number.longValue()
              : 0;
      pending.values.put(version, version.type().kind().parse(was + 1));
    }
  }

  Map<String, Sql> cells(TableAlias table, PendingRow pending) {
    Map<String, Sql> cells = new LinkedHashMap<>();
    pending.values.forEach(
        (column, value) -> {
          Map.Entry<String, Sql> cell = store.cell(table, column, value);
          cells.put(cell.getKey(), cell.getValue());
        });
    return cells;
  }

  private Object now(TableColumn<?, ?> column) {
    return column.type().kind() == StorageType.INSTANT
        ? now
        : LocalDateTime.ofInstant(now, ZoneOffset.UTC);
  }

  /** Updates rows with equal values together, and returns those that the database did not count. */
  private List<PendingRow> update(TableAlias table, List<PendingRow> pendingRows) {
    Map<Object, List<PendingRow>> batches = new LinkedHashMap<>();
    Set<Object> seen = new HashSet<>();
    for (PendingRow pending : pendingRows) {
      pending
          .values
          .keySet()
          .removeIf(
              column ->
                  pending.table.key().contains(column) || column == pending.writeRules.version);
      TableColumn<?, ?> deletedAt = pending.table.visibility().deletedAt();
      if (deletedAt != null
          && (pending.action == WriteOperation.DELETE
              || pending.action == WriteOperation.RESTORE)) {
        pending.values.put(
            deletedAt, pending.action == WriteOperation.DELETE ? now(deletedAt) : null);
      }
      if (!seen.add(pending.knownKey()) && pending.action == WriteOperation.UPDATE) {
        throw ClientErrors.badInput(
            "{0} changes a row that the same input changes already", pending.place.path());
      }
      if (!pending.values.isEmpty() || !pending.steps.isEmpty()) {
        setTimestampsAndVersion(pending, false);
      }
      if (!pending.values.isEmpty()) {
        batches.computeIfAbsent(pending.values, unused -> new ArrayList<>()).add(pending);
      }
    }
    List<PendingRow> uncounted = new ArrayList<>();
    for (List<PendingRow> same : batches.values()) {
      store.attempt(
          same,
          () -> {
            if (store.update(table, cells(table, same.get(0)), store.keyIn(table, same))
                < same.size()) {
              uncounted.addAll(same);
            }
          });
    }
    return uncounted;
  }

  private void insert(TableAlias table, List<PendingRow> pendingRows) {
    if (pendingRows.isEmpty()) {
      return;
    }
    String discriminator = table.table().visibility().discriminator();
    List<Map<String, Sql>> rows = new ArrayList<>(pendingRows.size());
    for (PendingRow pending : pendingRows) {
      setTimestampsAndVersion(pending, true);
      rows.add(cells(table, pending));
      if (discriminator != null) {
        Map.Entry<String, Sql> kind =
            store.cell(table, discriminator, StorageType.TEXT, table.table().storedAs());
        rows.get(rows.size() - 1).put(kind.getKey(), kind.getValue());
      }
    }
    List<? extends TableColumn<?, ?>> key = table.table().key();
    boolean given = pendingRows.stream().allMatch(pending -> pending.key() != null);
    store.attempt(
        pendingRows,
        () -> {
          List<Object> keys =
              store.insert(
                  table, rows, given ? List.of() : key.stream().map(table::column).toList());
          for (int i = 0; i < keys.size(); i++) {
            List<Object> parts = RowKeys.parts(keys.get(i));
            for (int part = 0; part < parts.size(); part++) {
              pendingRows.get(i).values.putIfAbsent(key.get(part), parts.get(part));
            }
          }
        });
  }

  /**
   * Reads rows back without row rules, because a rule may depend on rows that are not written yet.
   */
  void reload(List<PendingRow> pendingRows) {
    if (!pendingRows.isEmpty()) {
      Map<Object, Row> found =
          store.find(
              ListQuery.of(pendingRows.get(0).table).trashed(TrashedFilter.WITH).withoutRowRules(),
              pendingRows.stream().map(PendingRow::knownKey).toList(),
              false);
      pendingRows.forEach(
          pending ->
              pending.after =
                  Optional.ofNullable(found.get(pending.knownKey()))
                      .orElseThrow(() -> RowStore.hiddenAfterWrite(pending.table)));
    }
  }

  /**
   * Checks the rows in their final state, and schedules their change events for after the commit.
   */
  void finish() {
    List<PendingRow> kept =
        written.stream()
            .filter(pending -> pending.after != null && pending.action != WriteOperation.DELETE)
            .toList();
    for (List<PendingRow> pendingRows : PendingRow.byTable(kept)) {
      TableType<?> table = pendingRows.get(0).table;
      if (table.visibility().dependsOnViewer()
          && !RowRuleChecker.keys(
                  call, table, pendingRows.stream().map(PendingRow::row).toList(), false)
              .isEmpty()) {
        throw new ClientException(
            ErrorCode.FORBIDDEN, "The change would put a {0} out of your reach", table.name());
      }
    }
    kept.stream()
        .filter(pending -> pending.action != WriteOperation.RESTORE)
        .forEach(RowWriter::validate);
    written.stream().limit(1).forEach(pending -> pending.place.reading().finish());
    new ForeignKeyChecker(call, store).checkWritten(kept);
    kept.stream()
        .collect(
            Collectors.groupingBy(
                pending -> pending.writeRules, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(new WriteAuthorizer(call)::askAfterInsert);
    ChangeNotifier changes = call.engine().settings().changes();
    changes.clearCache(call, tables);
    for (PendingRow pending : written) {
      if (!unchanged.contains(pending)) {
        changes.note(call, kind(pending.action), pending.row(), pending.before);
      }
    }
  }

  private static void validate(PendingRow pending) {
    Object record = InputTypes.construct(pending.row()::instance, pending.place);
    if (record != null && pending.writeRules.validator != null) {
      InputTypes.check(pending.writeRules.validator, record, pending.place);
    }
  }

  private static Change.Kind kind(WriteOperation action) {
    return switch (action) {
      case CREATE -> Change.Kind.CREATED;
      case DELETE, FORCE_DELETE -> Change.Kind.DELETED;
      case RESTORE -> Change.Kind.RESTORED;
      default -> Change.Kind.UPDATED;
    };
  }
}
