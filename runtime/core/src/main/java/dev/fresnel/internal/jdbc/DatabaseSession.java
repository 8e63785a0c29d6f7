package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.catalogue.CatalogueCache;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.runtime.RequestListener;
import java.sql.SQLException;
import java.util.List;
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
  private final StatementRunner statements;

  public DatabaseSession(
      ConnectionSource connections, RequestBudget budget, @Nullable RequestListener listener) {
    this.connections = connections;
    this.transactions = new TransactionRunner(connections);
    this.budget = budget;
    this.statements = new StatementRunner(connections, transactions, budget, listener);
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
    statements.query(dialect().render(sql), extent, reader);
  }

  /** Runs a statement that returns no rows, and returns the number of rows that it changed. */
  public int update(Sql sql) {
    return statements.execute(dialect().render(sql), ResultSize.BOUNDED, row -> {});
  }

  /**
   * Runs statements in order, inside {@link #inTransaction}, in as few round trips as the database
   * allows. Each sees the changes of those before it. If one fails, the later ones do not run, and
   * the readers of the earlier ones may not have been called. The exception does not say which one
   * failed. Results are not fetched in portions, so they must be small.
   *
   * @return for each statement, the number of rows that it read or changed
   */
  public int[] runTogether(List<SqlCommand> commands) {
    return statements.runTogether(commands);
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
    return statements.lease();
  }
}
