package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.dialect.TransactionControl;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.transaction.TransactionException;
import org.jdbi.v3.core.transaction.UnableToRestoreAutoCommitStateException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * SQLite's transactions. The driver begins one of the kind that its {@code transaction_mode} names,
 * also after each commit and rollback. If that meets a lock, it fails for a commit that has
 * happened, or goes on believing in a transaction that is not there.
 */
final class SqliteTransactionControl extends TransactionControl {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  SqliteTransactionControl() {
    super(Connection.TRANSACTION_SERIALIZABLE);
  }

  @Override
  public Ending beginWriting(Handle handle) throws SQLException {
    Ending ending = new Ending(() -> commit(handle), begin(handle));
    try {
      readyForWriting(handle.getConnection());
    } catch (SQLException busy) {
      undo(ending.rollback(), busy);
      throw busy;
    }
    return ending;
  }

  @Override
  public Step beginSnapshot(Handle handle, boolean open) throws SQLException {
    return open ? beginReading(handle, true) : begin(handle);
  }

  /**
   * A transaction that has read cannot wait for the write lock, so one that writes takes it first.
   */
  @Override
  public void readyForWriting(Connection connection) throws SQLException {
    execute(connection, "COMMIT");
    try {
      execute(connection, "BEGIN IMMEDIATE");
    } catch (SQLException busy) {
      execute(connection, "BEGIN");
      throw busy;
    }
  }

  @Override
  public boolean commitMayFailAfterSuccess() {
    return true;
  }

  /** Begins a transaction, and returns the step that rolls it back. */
  private static Step begin(Handle handle) {
    try {
      handle.begin();
    } catch (JdbiException busy) {
      undo(() -> recover(handle.getConnection()), busy);
      throw busy;
    }
    return () -> end(handle, handle::rollback);
  }

  /**
   * Commits through the driver, since JDBI would roll back after a failure and so hide whether the
   * commit happened. JDBI then commits the empty transaction that follows.
   */
  private static void commit(Handle handle) throws SQLException {
    Connection connection = handle.getConnection();
    try {
      // The user's code may have ended the transaction itself.
      if (!connection.getAutoCommit()) {
        connection.commit();
      }
    } catch (SQLException e) {
      if (!SqliteDialect.metLock(e) || !canBegin(connection)) {
        throw e;
      }
    }
    end(handle, handle::commit);
  }

  /** A commit that has itself met a lock leaves its transaction open. */
  private static boolean canBegin(Connection connection) {
    try {
      execute(connection, "BEGIN");
      return true;
    } catch (SQLException stillOpen) {
      return false;
    }
  }

  /** Ends the transaction in JDBI. The driver can fail only after the outcome is final. */
  private static void end(Handle handle, Runnable throughJdbi) throws SQLException {
    try {
      throughJdbi.run();
    } catch (TransactionException | UnableToRestoreAutoCommitStateException e) {
      LOG.debug("A transaction has ended, but the driver could not begin its next", e);
      recover(handle.getConnection());
    }
  }

  /**
   * Returns to auto-commit. With no transaction to end, the driver does that and then fails; a pool
   * learns of it only from a call that succeeds.
   */
  private static void recover(Connection connection) throws SQLException {
    try {
      connection.setAutoCommit(true);
    } catch (SQLException nothingToEnd) {
      connection.setAutoCommit(true);
    }
  }
}
