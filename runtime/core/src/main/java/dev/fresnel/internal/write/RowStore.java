package dev.fresnel.internal.write;

import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Mutations;
import dev.fresnel.internal.input.Place;
import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.Lists;
import dev.fresnel.internal.read.Window;
import dev.fresnel.internal.select.Alias;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.DeleteStatement;
import dev.fresnel.internal.sql.Dialect;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.InsertStatement;
import dev.fresnel.internal.sql.Rejection;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Session;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.StatementFailure;
import dev.fresnel.internal.sql.StoredColumn;
import dev.fresnel.internal.sql.UpdateStatement;
import dev.fresnel.internal.value.Kind;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the SQL statements of one mutation, which find, lock and change rows. */
final class RowStore {
  /** Well within every driver's limit on parameters. */
  private static final int MOST_VALUES = 30_000;

  private final Environment environment;
  private final Session session;
  private final Dialect dialect;

  RowStore(Environment environment) {
    this.environment = environment;
    this.session = environment.session();
    this.dialect = session.dialect();
  }

  /** Whole rows, by key. */
  Map<Object, Row> find(Listing<?> listing, Collection<Object> keys, boolean lock) {
    TableType<?> table = (TableType<?>) listing.entity();
    Map<Object, Row> found = new HashMap<>();
    List<Row> rows =
        keys.isEmpty() ? List.of() : all(listing.and(table.keyIn(new LinkedHashSet<>(keys))), lock);
    rows.forEach(row -> found.put(Objects.requireNonNull(Keys.of(row, table.key())), row));
    Keys.addLooseMatches(found, new HashSet<>(keys));
    return found;
  }

  /** Whole rows in the order of their keys, which is also the order in which they are locked. */
  List<Row> all(Listing<?> listing, boolean lock) {
    return Lists.root(environment, listing)
        .rows(table -> new Needs(table).wholeRow(), lock ? Window.LOCKED : Window.ALL)
        .get(0);
  }

  /** Returns the table without an alias, as UPDATE and DELETE refer to it. */
  Alias bare(TableType<?> table) {
    return Alias.of(new Statement(environment), table, session.table(table.storedIn()).quoted());
  }

  /** Returns a column's quoted name and the SQL for its value. */
  Map.Entry<String, Sql> cell(Alias table, TableColumn<?, ?> column, @Nullable Object stored) {
    SqlType type = table.column(column).type();
    return Map.entry(type.column().quoted(), dialect.value(type, stored));
  }

  Map.Entry<String, Sql> cell(Alias table, String column, Kind kind, Object stored) {
    StoredColumn found = table.find(column);
    return Map.entry(found.quoted(), dialect.value(new SqlType(kind, kind, found), stored));
  }

  /**
   * Inserts rows, each given by its cells, in few statements.
   *
   * @param key the columns to read back, if the database fills any of them
   * @return their values for each row, as {@link Keys} makes a key of them
   */
  List<Object> insert(Alias table, List<Map<String, Sql>> rows, List<Expr> key) {
    // An omitted column is NULL unless it has a default. So rows need separate statements only if
    // they differ in the columns with defaults.
    Set<String> filled =
        table.stored().columns().stream()
            .filter(StoredColumn::filled)
            .map(StoredColumn::quoted)
            .collect(Collectors.toSet());
    Map<Set<String>, List<Integer>> batches = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      batches
          .computeIfAbsent(
              rows.get(i).keySet().stream().filter(filled::contains).collect(Collectors.toSet()),
              unused -> new ArrayList<>())
          .add(i);
    }
    Object[] keys = new Object[key.isEmpty() ? 0 : rows.size()];
    for (List<Integer> indexes : batches.values()) {
      List<String> columns =
          indexes.stream().flatMap(i -> rows.get(i).keySet().stream()).distinct().toList();
      int step =
          columns.isEmpty() || (!key.isEmpty() && !dialect.returnsKeys())
              ? 1
              : Math.max(1, MOST_VALUES / columns.size());
      for (int from = 0; from < indexes.size(); from += step) {
        List<Integer> portion = indexes.subList(from, Math.min(indexes.size(), from + step));
        Iterator<Integer> next = portion.iterator();
        run(
            statement(table, columns, portion.stream().map(rows::get).toList()),
            key,
            found -> keys[next.next()] = found);
      }
    }
    return List.of(keys);
  }

  private Sql statement(Alias table, List<String> columns, List<Map<String, Sql>> rows) {
    return new InsertStatement(
        table.name(),
        columns,
        rows.stream()
            .map(row -> columns.stream().map(column -> row.getOrDefault(column, Sql.NULL)).toList())
            .toList());
  }

  private void run(Sql insert, List<Expr> key, Consumer<Object> found) {
    if (key.isEmpty() || !dialect.returnsKeys()) {
      session.update(insert);
    }
    if (!key.isEmpty()) {
      session.query(
          dialect.insertedKeys(
              insert, key.stream().map(part -> part.type().column().quoted()).toList()),
          result ->
              found.accept(
                  Objects.requireNonNull(
                      KeyReader.read(result, dialect, key),
                      "The database gave the new row no key")));
    }
  }

  /** Returns the driver's count, which omits rows that a trigger has changed in its own way. */
  int update(Alias table, Map<String, Sql> cells, Sql where) {
    return session.update(new UpdateStatement(table.name(), cells, where));
  }

  /**
   * Deletes rows, and fails if a trigger or the database's own row security keeps any. A low count
   * alone does not show that: it leaves out what a cascade or a view's trigger has deleted.
   */
  void delete(Alias table, Sql where, int expected) {
    if (session.update(new DeleteStatement(table.name(), where)) < expected) {
      session.query(
          SelectQuery.from(FromItem.table(table.name(), "")).and(where).limit(RowLimit.ONE),
          kept -> {
            throw ignored();
          });
    }
  }

  /**
   * Fails if an update that the database did not count has left the row as it was, although it
   * asked for another value.
   */
  static void requireUpdated(PendingRow pending, Row before, Row after) {
    boolean askedForChange =
        pending.values.entrySet().stream()
            .anyMatch(cell -> !same(cell.getValue(), before.stored(cell.getKey())));
    if (askedForChange
        && pending.values.keySet().stream()
            .allMatch(column -> same(before.stored(column), after.stored(column)))) {
      throw ignored();
    }
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    return (one instanceof BigDecimal left && other instanceof BigDecimal right)
        ? left.compareTo(right) == 0
        : Objects.deepEquals(one, other);
  }

  /** The error for a row that the database's row security, or a view, hides once it is written. */
  static ClientException hiddenAfterWrite(TableType<?> table) {
    return new ClientException(
        ErrorCode.FORBIDDEN,
        "The database does not allow you to read this {0} as it was written",
        table.name());
  }

  static ClientException ignored() {
    return Faults.conflict("The database did not carry out the change");
  }

  Sql keyIn(Alias table, List<PendingRow> pendingRows) {
    return table.condition(
        table
            .table()
            .keyIn(
                pendingRows.stream()
                    .map(PendingRow::knownKey)
                    .collect(Collectors.toCollection(LinkedHashSet::new))));
  }

  /**
   * Runs the statements for some rows. If the database refuses a value, the error names the input
   * path.
   */
  void attempt(List<PendingRow> pendingRows, Runnable statements) {
    try {
      statements.run();
    } catch (StatementFailure | ClientException e) {
      Rejection rejection = session.rejection(e);
      if (rejection == Rejection.DUPLICATE
          && pendingRows.stream().anyMatch(pending -> pending.upsert && pending.before == null)) {
        throw new Mutations.Raced();
      }
      if (rejection != Rejection.VALUE) {
        throw e;
      }
      Place place = pendingRows.get(0).place;
      throw rejection
          .error(
              pendingRows.size() == 1 || place.parent() == null
                  ? place.path()
                  : place.parent().path())
          .withCause(e);
    }
  }
}
