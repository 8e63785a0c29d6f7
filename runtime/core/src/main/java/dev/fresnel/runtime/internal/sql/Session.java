package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.HostTransactions;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.internal.error.Faults;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jspecify.annotations.Nullable;

/** One request's use of a database. It takes a connection when the first statement needs one. */
public final class Session implements AutoCloseable {

  /** Reads the current row of a result. */
  @FunctionalInterface
  public interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private final @Nullable Database database;
  private final @Nullable Handle hosted;
  private final boolean snapshot;
  private final Budget budget;
  private final @Nullable RequestListener listener;
  private @Nullable Link link;
  private @Nullable Transaction transaction;
  private boolean shared;
  private boolean joinedHost;

  public Session(
      @Nullable Database database,
      @Nullable Handle hosted,
      boolean snapshot,
      Budget budget,
      @Nullable RequestListener listener) {
    this.database = database;
    this.hosted = hosted;
    this.snapshot = snapshot;
    this.budget = budget;
    this.listener = listener;
  }

  public Budget budget() {
    return budget;
  }

  public boolean hasDatabase() {
    return database != null;
  }

  public Dialect dialect() {
    try {
      return database().dialect(() -> handle().getConnection());
    } catch (SQLException e) {
      throw new StatementFailure("identifying the database", e);
    }
  }

  /** The table as last seen. */
  public StoredTable table(TableName name) {
    StoredTable table = database().known(name);
    if (table == null) {
      table = describe(name);
    }
    if (table == null) {
      throw new IllegalStateException(
          "The database has no table " + name + "; Api.verifyDatabase() lists all that differs");
    }
    return table;
  }

  /** The column; if it was not there when the table was last seen, it may be by now. */
  public StoredColumn column(TableName owner, StoredTable table, String name) {
    StoredColumn column = table.find(name);
    if (column == null) {
      column = Objects.requireNonNullElse(describe(owner), table).find(name);
    }
    if (column == null) {
      throw new IllegalStateException(
          "The table "
              + owner
              + " has no column "
              + name
              + "; Api.verifyDatabase() lists all that differs");
    }
    return column;
  }

  /** The table as it is now. */
  public @Nullable StoredTable describe(TableName name) {
    try {
      return database().describe(name, handle().getConnection());
    } catch (SQLException e) {
      throw new StatementFailure("describing " + name, e);
    }
  }

  /** The handle, for the user's code, whose statements then keep to the deadline too. */
  public Handle lend() {
    Link held = link();
    if (held.owned() && !shared) {
      held.handle()
          .addCustomizer(
              new StatementCustomizer() {
                @Override
                public void beforeExecution(PreparedStatement statement, StatementContext context) {
                  budget.checkTime();
                  context.addCleanable(Watchdog.watch(statement, budget)::close);
                }
              });
    }
    shared = true;
    return held.handle();
  }

  public void query(Sql sql, RowReader reader) {
    query(sql, Extent.OPEN, reader);
  }

  public void query(Sql query, Extent extent, RowReader reader) {
    RenderedSql sql = dialect().render(query);
    if (extent == Extent.VAST
        && dialect().streamsOnlyInTransaction()
        && !handle().isInTransaction()) {
      handle().useTransaction(unused -> execute(sql, extent, reader));
    } else if (transaction == null && sql.mayBeRefused() && handle().isInTransaction()) {
      // A mutation fails as a whole, but a query goes on with its other fields.
      try {
        Transactions.Ending.ofSavepoint(handle().getConnection())
            .after(() -> execute(sql, extent, reader));
      } catch (SQLException e) {
        throw new StatementFailure("a savepoint", e);
      }
    } else {
      execute(sql, extent, reader);
    }
  }

  /** Runs a statement that returns no rows, and counts those that it changed. */
  public int update(Sql sql) {
    return execute(dialect().render(sql), Extent.BOUNDED, row -> {});
  }

  /** Does all of the work or none. Inside the host's transaction, that is a savepoint. */
  public <R> R inTransaction(Supplier<R> work) {
    if (transaction != null) {
      return work.get();
    }
    HostTransactions host = database().host();
    if (host != null && !isHosted()) {
      return inNewTransactionOf(host, work);
    }
    Transaction begun = new Transaction(database(), link(true), dialect());
    transaction = begun;
    R result;
    try {
      result = begun.run(work);
    } finally {
      transaction = null;
      joinedHost = begun.joined();
    }
    begun.announce();
    return result;
  }

  /** The host chooses the connection, so ours is taken and given back inside its transaction. */
  private <R> R inNewTransactionOf(HostTransactions host, Supplier<R> work) {
    record Done<T>(Transaction transaction, T result) {}
    AtomicReference<Done<R>> done = new AtomicReference<>();
    close();
    joinedHost = false;
    Runnable inside =
        () -> {
          try {
            Transaction begun = new Transaction(database(), link(), dialect());
            transaction = begun;
            done.set(new Done<>(begun, begun.runInHosts(work)));
          } finally {
            transaction = null;
            close();
          }
        };
    try {
      host.inNew(inside);
    } catch (RuntimeException e) {
      if (done.get() == null
          || rejection(e) != Rejection.CONTENTION
          || !dialect().transactions().commitMayMislead()) {
        throw e;
      }
      // Not as its cause, for which the write would run again.
      IllegalStateException unknown =
          new IllegalStateException("The host's commit met a lock, and may have succeeded");
      unknown.addSuppressed(e);
      throw unknown;
    }
    Done<R> committed = Objects.requireNonNull(done.get());
    committed.transaction().announce();
    return committed.result();
  }

  /** Fails if the database has given up the current transaction. */
  public void confirmTransaction() {
    try {
      dialect().transactions().confirm(handle().getConnection());
    } catch (SQLException e) {
      throw new StatementFailure("a transaction in which a statement had failed", e);
    }
  }

  /** Whether the last transaction was a part of the host's. */
  public boolean joinedHost() {
    return joinedHost;
  }

  /**
   * Whether the statements run inside a transaction of the host's, and may see what is not
   * committed.
   */
  public boolean isHosted() {
    HostTransactions host = database == null ? null : database.host();
    return hosted != null
        || (host != null && host.active())
        || (database != null
            && (link == null ? database.jdbi().getHandleScope().get() != null : !link.owned()));
  }

  /** Why the database has refused a write, if that is what is behind an exception. */
  public @Nullable Rejection rejection(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException reason && database != null && database.identified()) {
        return dialect().rejection(reason);
      }
    }
    return null;
  }

  /** Runs an action once the current transaction has committed; without one, now. */
  public void afterCommit(Runnable action) {
    if (transaction == null) {
      action.run();
    } else {
      transaction.afterCommit(action);
    }
  }

  /** Gives the connection back before a wait, unless something depends on keeping it. */
  public void rest() {
    if (link != null && !shared && !link.handle().isInTransaction()) {
      close();
    }
  }

  @Override
  public void close() {
    Link held = link;
    link = null;
    shared = false;
    if (held != null) {
      held.close();
    }
  }

  Handle handle() {
    return link().handle();
  }

  private Database database() {
    if (database == null) {
      throw new IllegalStateException("This schema has no database");
    }
    return database;
  }

  private Link link() {
    return link(snapshot);
  }

  private Link link(boolean forTransaction) {
    Link held = link;
    if (held == null) {
      held = new Link(database(), hosted, forTransaction);
      link = held;
      try {
        if (snapshot) {
          held.holdSnapshot(dialect());
        }
      } catch (SQLException e) {
        throw new StatementFailure("starting a snapshot", e);
      }
    }
    return held;
  }

  private int execute(RenderedSql sql, Extent extent, RowReader reader) {
    budget.checkTime();
    Handle handle = handle();
    if (sql.parameters().size() > dialect().mostParameters()) {
      throw Faults.overLimit(
          "parameters", dialect().mostParameters(), "The number of values in one statement");
    }
    long started = listener == null ? 0 : System.nanoTime();
    Running running = new Running(budget, extent, reader);
    int rows = -1;
    try {
      rows = Statements.run(handle, sql, running);
      return rows;
    } catch (SQLException e) {
      budget.checkTime();
      if (!running.reading() && dialect().refusedValue(e)) {
        throw Faults.badInput("The database cannot take one of the values").withCause(e);
      }
      throw new StatementFailure(sql.text(), e);
    } finally {
      running.stopWatch();
      if (listener != null) {
        listener.statement(sql.text(), Duration.ofNanos(System.nanoTime() - started), rows);
      }
    }
  }
}
