package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.MutationRunner;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.jdbc.StatementFailure;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import dev.fresnel.internal.read.RowLookup;
import dev.fresnel.internal.select.KeyReader;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.DeleteStatement;
import dev.fresnel.internal.sql.FromItem;
import dev.fresnel.internal.sql.InsertStatement;
import dev.fresnel.internal.sql.RowLimit;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.UpdateStatement;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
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

  private final RequestEnvironment environment;
  private final DatabaseSession session;
  private final Dialect dialect;

  RowStore(RequestEnvironment environment) {
    this.environment = environment;
    this.session = environment.session();
    this.dialect = session.dialect();
  }

  /** Whole rows, by key. */
  Map<Object, Row> find(ListQuery<?> listing, Collection<Object> keys, boolean lock) {
    RowLookup lookup = RowLookup.byKey(environment, listing);
    return lock
        ? lookup.locked(keys)
        : lookup.one(keys, new Projection((TableType<?>) listing.entity()).wholeRow());
  }

  /** Whole rows in the order of their keys, which is also the order in which they are locked. */
  List<Row> all(ListQuery<?> listing, boolean lock) {
    return ListLoader.root(environment, listing)
        .rows(table -> new Projection(table).wholeRow(), lock ? PageBounds.LOCKED : PageBounds.ALL)
        .get(0);
  }

  /** Returns the table without an alias, as UPDATE and DELETE refer to it. */
  TableAlias bare(TableType<?> table) {
    return TableAlias.of(
        new StatementScope(environment), table, session.table(table.storedIn()).quoted());
  }

  /** Returns a column's quoted name and the SQL for its value. */
  Map.Entry<String, Sql> cell(TableAlias table, TableColumn<?, ?> column, @Nullable Object stored) {
    SqlType type = table.column(column).type();
    return Map.entry(type.column().quoted(), dialect.assigned(type, stored));
  }

  Map.Entry<String, Sql> cell(TableAlias table, String column, StorageType kind, Object stored) {
    ColumnDefinition found = table.find(column);
    return Map.entry(found.quoted(), dialect.value(new SqlType(kind, kind, found), stored));
  }

  /**
   * Inserts rows, each given by its cells, in few statements.
   *
   * @param key the columns to read back, if the database fills any of them
   * @return their values for each row, as {@link RowKeys} makes a key of them
   */
  List<Object> insert(TableAlias table, List<Map<String, Sql>> rows, List<SqlExpression> key) {
    // An omitted column is NULL unless it has a default. So rows need separate statements only if
    // they differ in the columns with defaults.
    Set<String> filled =
        table.stored().columns().stream()
            .filter(ColumnDefinition::filled)
            .map(ColumnDefinition::quoted)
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

  private Sql statement(TableAlias table, List<String> columns, List<Map<String, Sql>> rows) {
    return new InsertStatement(
        table.name(),
        columns,
        rows.stream()
            .map(row -> columns.stream().map(column -> row.getOrDefault(column, Sql.NULL)).toList())
            .toList());
  }

  private void run(Sql insert, List<SqlExpression> key, Consumer<Object> found) {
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
  int update(TableAlias table, Map<String, Sql> cells, Sql where) {
    return session.update(new UpdateStatement(table.name(), cells, where));
  }

  /**
   * Deletes rows, and fails if a trigger or the database's own row security keeps any. A low count
   * alone does not show that: it leaves out what a cascade or a view's trigger has deleted.
   */
  void delete(TableAlias table, Sql where, int expected) {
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
    return ClientErrors.conflict("The database did not carry out the change");
  }

  Sql keyIn(TableAlias table, List<PendingRow> pendingRows) {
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
      SqlErrorKind rejection = session.rejection(e);
      if (rejection == SqlErrorKind.DUPLICATE
          && pendingRows.stream().anyMatch(pending -> pending.upsert && pending.before == null)) {
        throw new MutationRunner.Raced();
      }
      if (rejection != SqlErrorKind.VALUE) {
        throw e;
      }
      InputPath place = pendingRows.get(0).place;
      throw rejection
          .error(
              pendingRows.size() == 1 || place.parent() == null
                  ? place.path()
                  : place.parent().path())
          .withCause(e);
    }
  }
}
