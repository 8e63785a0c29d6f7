package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.catalogue.CatalogueCache;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.dialect.TransactionControl;
import dev.fresnel.internal.sql.RenderedSql;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.runtime.RequestListener;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One request's use of a database. It takes a connection when the first statement needs one. */
public final class DatabaseSession implements AutoCloseable {
  private static final String SEE_VERIFY = "; Api.verifyDatabase() lists all that differs";

  private final ConnectionSource connections;
  private final TransactionRunner transactions;
  private final RequestBudget budget;
  private final @Nullable RequestListener listener;

  public DatabaseSession(
      ConnectionSource connections, RequestBudget budget, @Nullable RequestListener listener) {
    this.connections = connections;
    this.transactions = new TransactionRunner(connections);
    this.budget = budget;
    this.listener = listener;
  }

  public ConnectionSource connections() {
    return connections;
  }

  public RequestBudget budget() {
    return budget;
  }

  public boolean hasDatabase() {
    return connections.router().hasDatabase();
  }

  public Dialect dialect() {
    return connections.dialect();
  }

  /** The table's definition, from the cache if it has been read before. */
  public TableDefinition table(TableName name) {
    TableDefinition table = connections.router().catalogue().get(cacheKey(name));
    if (table == null) {
      table = describe(name);
    }
    if (table == null) {
      throw new IllegalStateException("The database has no table " + name + SEE_VERIFY);
    }
    return table;
  }

  /** Finds a column. If the cached definition lacks it, the definition is read again. */
  public ColumnDefinition column(TableName owner, TableDefinition table, String name) {
    ColumnDefinition column = table.find(name);
    if (column == null) {
      column = Objects.requireNonNullElse(describe(owner), table).find(name);
    }
    if (column == null) {
      throw new IllegalStateException("The table " + owner + " has no column " + name + SEE_VERIFY);
    }
    return column;
  }

  /** Reads the table's current definition. A missing table is not cached, as it may be added. */
  public @Nullable TableDefinition describe(TableName name) {
    try {
      TableDefinition table = dialect().describe(lease().handle().getConnection(), name);
      if (table == null) {
        // JDBC metadata bypasses JDBI, so a customizer that selects the schema has not run yet.
        lease().handle().createQuery("SELECT 1").mapTo(int.class).one();
        table = dialect().describe(lease().handle().getConnection(), name);
      }
      if (table != null) {
        connections.router().catalogue().put(cacheKey(name), table);
      }
      return table;
    } catch (SQLException e) {
      throw new StatementFailure("describing " + name, e);
    }
  }

  private CatalogueCache.Key cacheKey(TableName name) {
    TenantHooks hooks = connections.router().hooks();
    boolean shared = hooks.sharesTables() && hooks.databases() == null && hooks.replicas() == null;
    return new CatalogueCache.Key(
        connections.database().id(), shared ? null : connections.tenant(), name);
  }

  /** Returns the handle for the user's code, and applies the deadline to that code's statements. */
  public Handle lend() {
    return lease().lend(budget);
  }

  public void query(Sql sql, RowReader reader) {
    query(sql, ResultSize.OPEN, reader);
  }

  public void query(Sql sql, ResultSize extent, RowReader reader) {
    budget.checkTime();
    RenderedSql rendered = dialect().render(sql);
    connections.runDecorated(() -> query(rendered, extent, reader));
  }

  private void query(RenderedSql sql, ResultSize extent, RowReader reader) {
    Handle handle = lease().handle();
    if (extent == ResultSize.VAST
        && dialect().streamsOnlyInTransaction()
        && !handle.isInTransaction()) {
      handle.useTransaction(unused -> execute(sql, extent, reader));
    } else if (!transactions.active() && sql.mayBeRefused() && handle.isInTransaction()) {
      // A mutation fails as a whole, but a query goes on with its other fields.
      try {
        TransactionControl.Ending.ofSavepoint(handle.getConnection())
            .after(() -> execute(sql, extent, reader));
      } catch (SQLException e) {
        throw new StatementFailure("a savepoint", e);
      }
    } else {
      execute(sql, extent, reader);
    }
  }

  /** Runs a statement that returns no rows, and returns the number of rows that it changed. */
  public int update(Sql sql) {
    return execute(dialect().render(sql), ResultSize.BOUNDED, row -> {});
  }

  /** Does all of the work or none of it. Inside the host's transaction, it uses a savepoint. */
  public <R> R inTransaction(Supplier<R> work) {
    return transactions.run(work);
  }

  /** Fails if the database has aborted the current transaction. */
  public void confirmTransaction() {
    try {
      dialect().transactions().confirm(lease().handle().getConnection());
    } catch (SQLException e) {
      throw new StatementFailure("a transaction in which a statement had failed", e);
    }
  }

  /** Whether the last transaction was a part of the host's. */
  public boolean joinedHost() {
    return transactions.joinedHost();
  }

  /** Whether statements run in a transaction of the host's, and may see uncommitted changes. */
  public boolean isHosted() {
    return connections.isHosted();
  }

  /** Why the database refused a statement, if such a refusal is the cause of an exception. */
  public @Nullable SqlErrorKind rejection(Throwable thrown) {
    return transactions.rejection(thrown);
  }

  /** Runs an action after the current transaction commits, or now if there is none. */
  public void afterCommit(Runnable action) {
    transactions.afterCommit(action);
  }

  /** Returns the connection to the pool before a wait, unless something depends on keeping it. */
  public void rest() {
    connections.releaseIfReplaceable();
  }

  @Override
  public void close() {
    connections.close();
  }

  private ConnectionLease lease() {
    ConnectionLease lease = connections.lease(false);
    TenantConnection tenant = lease.tenant();
    if (tenant != null && !transactions.active()) {
      try {
        tenant.restartIfNeeded();
      } catch (SQLException e) {
        throw new StatementFailure("preparing the connection for its tenant", e);
      }
    }
    return lease;
  }

  private int execute(RenderedSql sql, ResultSize extent, RowReader reader) {
    budget.checkTime();
    ConnectionLease lease = lease();
    StatementExecution execution = new StatementExecution(sql, extent, dialect(), budget);
    long started = listener == null ? 0 : System.nanoTime();
    int rows = -1;
    try {
      rows = execution.run(lease.handle(), reader);
      return rows;
    } finally {
      TenantConnection tenant = lease.tenant();
      if (rows < 0 && tenant != null) {
        tenant.statementFailed();
      }
      if (listener != null) {
        listener.statement(sql.text(), Duration.ofNanos(System.nanoTime() - started), rows);
      }
    }
  }
}
