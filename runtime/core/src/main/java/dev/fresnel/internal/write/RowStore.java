package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.exec.MutationRunner;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.jdbc.ResultSize;
import dev.fresnel.internal.jdbc.StatementFailure;
import dev.fresnel.internal.jdbc.WriteCatalogue;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TrashedFilter;
import dev.fresnel.internal.read.ListLoader;
import dev.fresnel.internal.read.PageBounds;
import dev.fresnel.internal.read.RowLookup;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.select.TableAlias;
import dev.fresnel.internal.sql.DeleteStatement;
import dev.fresnel.internal.sql.FromItem;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs the SQL statements of one mutation, which find, lock and change rows. */
final class RowStore {

  private final RequestEnvironment environment;
  private final DatabaseSession session;
  private final Dialect dialect;
  private final WriteCatalogue catalogue;

  /** The tables that a statement of this mutation has found to have no triggers or rules. */
  private final Set<TableDefinition> confirmedPlain = new HashSet<>();

  /** How many statements have written rows. */
  private int writes;

  /** The last of them that may have changed rows other than its own. */
  private int lastWithSideEffects;

  RowStore(RequestEnvironment environment) {
    this.environment = environment;
    this.session = environment.session();
    this.dialect = session.dialect();
    this.catalogue = new WriteCatalogue(session.connections());
  }

  WriteCatalogue catalogue() {
    return catalogue;
  }

  /** Whether the table had no triggers or rules when the catalogue was read. */
  boolean isPlain(TableDefinition table) {
    return catalogue.behavior(table).isPlain();
  }

  /** Whole rows, by key. */
  Map<Object, Row> find(ListQuery<?> listing, Collection<Object> keys, boolean lock) {
    RowLookup lookup = RowLookup.byKey(environment, listing);
    return lock && !keys.isEmpty() && prepareToLock(listing)
        ? lookup.locked(keys)
        : lookup.one(keys, new Projection((TableType<?>) listing.entity()).wholeRow());
  }

  /** Whole rows in the order of their keys, which is also the order in which they are locked. */
  List<Row> all(ListQuery<?> listing, boolean lock) {
    PageBounds bounds = lock && prepareToLock(listing) ? PageBounds.LOCKED : PageBounds.ALL;
    return ListLoader.root(environment, listing)
        .rows(table -> new Projection(table).wholeRow(), bounds)
        .get(0);
  }

  /** Returns whether the rows can be locked. If they cannot, it locks their whole view instead. */
  private boolean prepareToLock(ListQuery<?> listing) {
    TableDefinition table = session.table(((TableType<?>) listing.entity()).storedIn());
    if (!table.isView() || catalogue.behavior(table).lockable()) {
      return true;
    }
    session.query(dialect.writes().lockView(table), unused -> {});
    return false;
  }

  /**
   * Reads written rows by key, without row rules, because a rule may depend on rows that are not
   * written yet.
   */
  Map<Object, Row> findWritten(TableType<?> table, Collection<Object> keys) {
    return find(ListQuery.of(table).trashed(TrashedFilter.WITH).withoutRowRules(), keys, false);
  }

  /** Reads back some rows of one table, which must still be there. */
  void reload(List<PendingRow> pendingRows) {
    if (!pendingRows.isEmpty() && refresh(pendingRows) < pendingRows.size()) {
      throw hiddenAfterWrite(pendingRows.get(0).table);
    }
  }

  /** Reads back some rows of one table, and returns how many of them are still there. */
  int refresh(List<PendingRow> pendingRows) {
    Map<Object, Row> found =
        findWritten(
            pendingRows.get(0).table, pendingRows.stream().map(PendingRow::knownKey).toList());
    int count = 0;
    for (PendingRow pending : pendingRows) {
      Row row = found.get(pending.knownKey());
      if (row != null) {
        setStored(pending, row);
        count++;
      }
    }
    return count;
  }

  /** Gives a pending row the row that has just been read for it. */
  void setStored(PendingRow pending, Row row) {
    pending.after = row;
    pending.readAfter = writes;
  }

  /**
   * Whether a trigger or a cascade may have changed a row since it was read. A view's row can
   * change with any write, since it may be computed from other tables.
   */
  boolean mayBeStale(PendingRow pending) {
    return pending.readAfter < lastWithSideEffects
        || (pending.readAfter < writes && session.table(pending.table.storedIn()).isView());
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

  Map<String, Sql> cells(TableAlias table, PendingRow pending) {
    Map<String, Sql> cells = new LinkedHashMap<>();
    pending.values.forEach(
        (column, value) -> {
          Number addend = pending.increments.get(column);
          Map.Entry<String, Sql> cell = cell(table, column, addend == null ? value : addend);
          cells.put(
              cell.getKey(),
              addend == null
                  ? cell.getValue()
                  : Sql.format("COALESCE({}, 0) + {}", Sql.of(cell.getKey()), cell.getValue()));
        });
    return cells;
  }

  /** Runs some statements, and undoes them unless the work returns true. */
  boolean undoUnless(BooleanSupplier work) {
    class Undo extends RuntimeException {
      private static final long serialVersionUID = 1;
    }
    try {
      return session.inSavepoint(
          () -> {
            if (!work.getAsBoolean()) {
              throw new Undo();
            }
            return true;
          });
    } catch (Undo undone) {
      return false;
    }
  }

  /** Runs a statement that writes rows, and returns the driver's count. */
  int run(Sql write) {
    lastWithSideEffects = ++writes;
    return session.update(write);
  }

  /** Runs a statement that writes rows and returns some of their values. */
  void run(Sql write, List<Sql> returned, RowReader reader) {
    lastWithSideEffects = ++writes;
    session.query(dialect.writes().returning(write, returned), ResultSize.BOUNDED, reader);
  }

  /**
   * Runs a write to a plain table, and returns its rows whole. Unless that is confirmed already,
   * the statement also tests that the table is still plain: see {@link #isConfirmedPlain}.
   */
  List<Row> runReturningRows(TableAlias table, Sql write, boolean test) {
    List<SqlType> types = new ArrayList<>();
    List<Sql> returned = new ArrayList<>();
    for (TableColumn<?, ?> column : table.table().columns()) {
      SqlExpression value = table.column(column);
      types.add(value.type());
      returned.add(value.sql());
    }
    boolean tests = test && !isConfirmedPlain(table.stored());
    if (tests) {
      returned.add(dialect.writes().arePlain(List.of(table.stored())));
    }
    List<Row> rows = new ArrayList<>();
    writes++;
    try {
      session.query(
          dialect.writes().returning(write, returned),
          ResultSize.BOUNDED,
          result -> {
            @Nullable Object[] values = new Object[types.size()];
            for (int i = 0; i < values.length; i++) {
              values[i] = dialect.values().read(result, i + 1, types.get(i));
              if (types.get(i).kind().unbounded()) {
                session.budget().spendBytes(StorageType.length(values[i]));
              }
            }
            if (tests && rows.isEmpty() && result.getBoolean(values.length + 1)) {
              confirmedPlain.add(table.stored());
            }
            rows.add(new Row(table.table(), values, null));
          });
    } catch (StatementFailure e) {
      // A rule that has been added since the catalogue was read forbids RETURNING.
      if (session.rejection(e) == null) {
        catalogue.forget(table.stored());
      }
      throw e;
    }
    if (tests && !isConfirmedPlain(table.stored())) {
      catalogue.forget(table.stored());
      lastWithSideEffects = writes;
    } else if (write instanceof UpdateStatement) {
      // A foreign key to one of the columns may pass the change on.
      lastWithSideEffects = writes;
    }
    return rows;
  }

  boolean isConfirmedPlain(TableDefinition table) {
    return confirmedPlain.contains(table);
  }

  void confirmPlain(Collection<TableDefinition> tables) {
    confirmedPlain.addAll(tables);
  }

  /** Returns the driver's count, which omits rows that a trigger has changed in its own way. */
  int update(TableAlias table, Map<String, Sql> cells, Sql where) {
    return run(new UpdateStatement(table.name(), cells, where));
  }

  /**
   * Deletes rows, and fails if a trigger or the database's own row security keeps any. A low count
   * alone does not show that: it leaves out what a cascade or a view's trigger has deleted.
   */
  void delete(TableAlias table, Sql where, int expected) {
    if (run(new DeleteStatement(table.name(), where)) < expected) {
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
      if (rejection == SqlErrorKind.RAISED && pendingRows.get(0).action.removes()) {
        throw ClientErrors.conflict("The database refuses the change").withCause(e);
      }
      if (rejection != SqlErrorKind.VALUE && rejection != SqlErrorKind.RAISED) {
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
