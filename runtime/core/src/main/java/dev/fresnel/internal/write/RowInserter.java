package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.WriteBehavior;
import dev.fresnel.internal.dialect.WriteSupport;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.MutationRunner;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Inserts rows of one table, and finds each of them as the database has stored it. A trigger, a
 * rule or the type of a column may have given it another key than the one that was sent.
 */
final class RowInserter {
  private final FieldCall call;
  private final RowStore store;
  private final TableAlias table;
  private final WriteSupport writes;

  RowInserter(FieldCall call, RowStore store, TableAlias table) {
    this.call = call;
    this.store = store;
    this.table = table;
    this.writes = table.statement().dialect().writes();
  }

  void insert(List<PendingRow> pendingRows, @Nullable InsertPrecondition precondition) {
    if (precondition != null) {
      List<Row> rows = precondition.insert(table, batches(pendingRows).get(0).statement());
      if (!rows.isEmpty()) {
        store.setStored(pendingRows.get(0), rows.get(0));
        return;
      }
    }
    WriteBehavior behavior = store.catalogue().behavior(table.stored());
    if (behavior.isPlain()) {
      insertIntoPlainTable(pendingRows);
    } else {
      insertAndFind(pendingRows, behavior);
    }
  }

  private void insertIntoPlainTable(List<PendingRow> pendingRows) {
    for (InsertBatch batch : batches(pendingRows)) {
      List<Row> rows = store.runReturningRows(table, batch.statement(), true);
      if (rows.size() != batch.indexes().size()) {
        store.catalogue().forget(table.stored());
        throw new MutationRunner.Raced();
      }
      for (int i = 0; i < rows.size(); i++) {
        store.setStored(pendingRows.get(batch.indexes().get(i)), rows.get(i));
      }
    }
    if (!store.isConfirmedPlain(table.stored())) {
      store.reload(pendingRows);
    }
  }

  private void insertAndFind(List<PendingRow> pendingRows, WriteBehavior behavior) {
    WriteBehavior.Kind kind = behavior.kind();
    boolean mayHideRows =
        table.stored().isView()
            || kind == WriteBehavior.Kind.ROUTING
            || kind == WriteBehavior.Kind.INSERT_RULES;
    boolean keysSent = pendingRows.stream().allMatch(pending -> pending.key() != null);
    if (kind == WriteBehavior.Kind.ROW_SECURITY) {
      if (!load(
          pendingRows, keysSent ? insertWithKeys(pendingRows) : insertReturningKeys(pendingRows))) {
        throw RowStore.hiddenAfterWrite(table.table());
      }
    } else if (keysSent && (mayHideRows || !writes.returnsRows())) {
      insertOrSearch(withUnusedKeys(pendingRows), mayHideRows, this::insertWithKeys);
    } else if (writes.returnsRows() && kind != WriteBehavior.Kind.INSERT_RULES) {
      insertOrSearch(pendingRows, mayHideRows, this::insertReturningKeys);
    } else if (pendingRows.stream().anyMatch(pending -> pending.key() != null)) {
      pendingRows.stream()
          .collect(Collectors.partitioningBy(pending -> pending.key() == null))
          .values()
          .forEach(alike -> insertAndFind(alike, behavior));
    } else if (pendingRows.stream()
        .allMatch(pending -> lacksOnly(pending, behavior.autoIncrement()))) {
      insertOrSearch(
          pendingRows, mayHideRows, rows -> insertNumbered(rows, behavior.autoIncrement()));
    } else {
      pendingRows.forEach(this::search);
    }
  }

  /**
   * Inserts the rows together, and searches for each separately if their keys do not find them.
   * That needs a savepoint, which a table that seldom hides rows gets only on a second attempt. A
   * mutation with middleware gets it at once, because that attempt would run the middleware again.
   */
  private void insertOrSearch(
      List<PendingRow> pendingRows,
      boolean mayHideRows,
      Function<List<PendingRow>, List<@Nullable Object>> insert) {
    if (pendingRows.isEmpty()) {
      return;
    }
    if (!mayHideRows && call.attempt() == 1 && !call.node().binding().hasMiddleware()) {
      if (!load(pendingRows, insert.apply(pendingRows))) {
        store.catalogue().forget(table.stored());
        throw new MutationRunner.Raced();
      }
    } else if (!store.undoUnless(() -> load(pendingRows, insert.apply(pendingRows)))) {
      pendingRows.forEach(this::search);
    }
  }

  /**
   * Inserts the rows whose key another row has, and returns the others. The database refuses such a
   * row or gives it another key, and the row that has the key must not be taken for it.
   */
  private List<PendingRow> withUnusedKeys(List<PendingRow> pendingRows) {
    Set<Object> used =
        store
            .findWritten(table.table(), pendingRows.stream().map(PendingRow::knownKey).toList())
            .keySet();
    List<PendingRow> others = new ArrayList<>();
    for (PendingRow pending : pendingRows) {
      if (used.contains(pending.knownKey())) {
        search(pending);
      } else {
        others.add(pending);
      }
    }
    return others;
  }

  private List<@Nullable Object> insertWithKeys(List<PendingRow> pendingRows) {
    batches(pendingRows).forEach(batch -> store.run(batch.statement()));
    List<@Nullable Object> keys = new ArrayList<>();
    pendingRows.forEach(pending -> keys.add(pending.key()));
    return keys;
  }

  private List<@Nullable Object> insertReturningKeys(List<PendingRow> pendingRows) {
    List<SqlExpression> key = table.table().key().stream().map(table::column).toList();
    List<Sql> names = key.stream().map(part -> Sql.of(part.type().column().quoted())).toList();
    List<@Nullable Object> keys = new ArrayList<>(Collections.nCopies(pendingRows.size(), null));
    for (InsertBatch batch : batches(pendingRows)) {
      Iterator<Integer> next = batch.indexes().iterator();
      store.run(
          batch.statement(),
          names,
          result ->
              keys.set(next.next(), KeyReader.read(result, table.statement().dialect(), key)));
    }
    return keys;
  }

  /** Whether the only part of its key that a row lacks is the column of this name. */
  private boolean lacksOnly(PendingRow pending, String name) {
    return table.table().key().stream()
        .allMatch(
            column ->
                (pending.values.get(column) == null)
                    == table.find(column.column()).name().equals(name));
  }

  /** Inserts rows that the database numbers, and derives their keys from the first number. */
  private List<@Nullable Object> insertNumbered(List<PendingRow> pendingRows, String column) {
    List<Map<String, Sql>> rows = pendingRows.stream().map(this::cells).toList();
    rows.forEach(row -> row.put(table.find(column).quoted(), writes.nextNumber()));
    List<@Nullable Object> keys = new ArrayList<>(Collections.nCopies(pendingRows.size(), null));
    for (InsertBatch batch : InsertBatch.of(table, rows)) {
      store.run(batch.statement());
      call.session()
          .query(
              writes.lastNumbers(),
              result -> {
                BigDecimal number = result.getBigDecimal(1);
                for (int i = 0; number.signum() > 0 && i < batch.indexes().size(); i++) {
                  int index = batch.indexes().get(i);
                  keys.set(index, keyWith(pendingRows.get(index), number));
                  number = number.add(result.getBigDecimal(2));
                }
              });
    }
    return keys;
  }

  private @Nullable Object keyWith(PendingRow pending, BigDecimal number) {
    return RowKeys.of(
        table.table().key().stream()
            .map(
                column ->
                    Objects.requireNonNullElseGet(
                        pending.values.get(column),
                        () -> column.type().kind().parse(number.toPlainString())))
            .toList());
  }

  /** Reads the new rows by their keys. If any is missing, it changes nothing and returns false. */
  private boolean load(List<PendingRow> pendingRows, List<@Nullable Object> keys) {
    List<Object> known = keys.stream().flatMap(Stream::ofNullable).toList();
    Map<Object, Row> found =
        known.size() < keys.size() ? Map.of() : store.findWritten(table.table(), known);
    if (known.size() < keys.size() || !found.keySet().containsAll(known)) {
      return false;
    }
    for (int i = 0; i < known.size(); i++) {
      store.setStored(pendingRows.get(i), Objects.requireNonNull(found.get(known.get(i))));
    }
    return true;
  }

  private void search(PendingRow pending) {
    List<PendingRow> one = List.of(pending);
    Object key =
        new NewRowFinder(call, store, pending).insertAndFindKey(batches(one).get(0).statement());
    if (key == null || !load(one, Collections.singletonList(key))) {
      throw table.stored().isView() ? RowStore.hiddenAfterWrite(table.table()) : RowStore.ignored();
    }
  }

  private List<InsertBatch> batches(List<PendingRow> pendingRows) {
    List<Map<String, Sql>> rows = new ArrayList<>(pendingRows.size());
    pendingRows.forEach(pending -> rows.add(cells(pending)));
    return InsertBatch.of(table, rows);
  }

  private Map<String, Sql> cells(PendingRow pending) {
    Map<String, Sql> cells = store.cells(table, pending);
    String discriminator = table.table().visibility().discriminator();
    if (discriminator != null) {
      Map.Entry<String, Sql> type =
          store.cell(table, discriminator, StorageType.TEXT, table.table().storedAs());
      cells.put(type.getKey(), type.getValue());
    }
    return cells;
  }
}
