package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.HostTransactions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.extension.HandleSupplier;
import org.jspecify.annotations.Nullable;

/** One database, with what has been learnt of it: its dialect and the tables in use. */
public final class Database {
  private static final ThreadLocal<@Nullable Transaction> CURRENT = new ThreadLocal<>();

  private final Jdbi jdbi;
  private final Map<TableName, StoredTable> tables = new ConcurrentHashMap<>();
  private volatile @Nullable Dialect dialect;

  private final @Nullable HostTransactions host;
  private volatile boolean poolDisablesAutoCommit;

  public Database(Jdbi jdbi, @Nullable HostTransactions host) {
    this.jdbi = Objects.requireNonNull(jdbi, "jdbi");
    this.host = host;
  }

  /** Makes a transaction this thread's, and gives the one that was. */
  @Nullable Transaction enter(@Nullable Transaction transaction) {
    Transaction outer = CURRENT.get();
    if (transaction == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(transaction);
    }
    return outer;
  }

  /**
   * Runs an action after the commit of whatever transaction this thread is in; without one, now.
   */
  public void afterCommit(Runnable action) {
    HandleSupplier current = jdbi.getHandleScope().get();
    afterCommit(current == null ? null : current.getHandle(), action);
  }

  /**
   * A host that manages transactions is asked first: JDBI takes its transaction for one of its own,
   * and never sees it end.
   */
  void afterCommit(@Nullable Handle handle, Runnable action) {
    Transaction ours = CURRENT.get();
    if (ours != null) {
      ours.afterCommit(action);
    } else if (host != null && host.active()) {
      host.afterCommit(action);
    } else if (handle != null && handle.isInTransaction()) {
      handle.afterCommit(action);
    } else {
      action.run();
    }
  }

  /**
   * Opens a handle for a write or a snapshot. If it is in a transaction from the start, that may be
   * the host's or nobody's. A host keeps its connection open when a handle is closed, and most
   * pools do not, so giving one back tells them apart without a second connection.
   */
  Handle openForTransaction() {
    Handle handle = jdbi.open();
    if (host != null || poolDisablesAutoCommit) {
      return handle;
    }
    try {
      if (!handle.isInTransaction()) {
        return handle;
      }
      Connection behind = behind(handle);
      handle.close();
      poolDisablesAutoCommit = behind.isClosed();
    } catch (SQLException e) {
      Transactions.undo(handle::close, e);
      throw new StatementFailure("opening a connection", e);
    } catch (RuntimeException e) {
      Transactions.undo(handle::close, e);
      throw e;
    }
    return jdbi.open();
  }

  /**
   * Whether a new handle that is in a transaction from the start is in the host's. A host gives
   * every handle the same connection; a pool that only turns auto-commit off does not, and nobody
   * would commit for it. That is learnt once, if {@link #openForTransaction} could not tell.
   */
  boolean hostHolds(Handle handle) throws SQLException {
    if (host != null) {
      return host.active();
    }
    if (poolDisablesAutoCommit) {
      return false;
    }
    try (Handle second = jdbi.open()) {
      poolDisablesAutoCommit = !behind(second).equals(behind(handle));
    } catch (ConnectionException exhausted) {
      poolDisablesAutoCommit = true;
    }
    return !poolDisablesAutoCommit;
  }

  /** The connection behind the wrapper that a host may give each handle. */
  private static Connection behind(Handle handle) throws SQLException {
    return handle.getConnection().getMetaData().getConnection();
  }

  @Nullable HostTransactions host() {
    return host;
  }

  /** Whether a connection has told which database this is. */
  boolean identified() {
    return dialect != null;
  }

  Jdbi jdbi() {
    return jdbi;
  }

  Dialect dialect(Supplier<Connection> connection) throws SQLException {
    Dialect known = dialect;
    if (known == null) {
      known = Dialect.of(connection.get().getMetaData().getDatabaseProductName());
      dialect = known;
    }
    return known;
  }

  @Nullable StoredTable known(TableName name) {
    return tables.get(name);
  }

  /** Reads the catalogue anew. A table that is missing is not remembered, since it may yet come. */
  @Nullable StoredTable describe(TableName name, Connection connection) throws SQLException {
    StoredTable table = dialect(() -> connection).describe(connection, name);
    if (table != null) {
      tables.put(name, table);
    }
    return table;
  }
}
