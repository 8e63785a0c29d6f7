package dev.fresnel.runtime.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * SQLite's transactions, begun and ended in SQL. The driver's own calls begin one of the kind that
 * its {@code transaction_mode} names, also after each commit and rollback. If that meets a lock,
 * they fail for a commit that has happened, or leave the driver believing in a transaction that is
 * not there.
 */
final class SqliteTransactions extends Transactions {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  SqliteTransactions() {
    super(Connection.TRANSACTION_SERIALIZABLE);
  }

  /** A transaction that has read cannot wait for the write lock, so this one takes it first. */
  @Override
  Ending beginWriting(Handle handle) throws SQLException {
    return begin(handle, "BEGIN IMMEDIATE");
  }

  @Override
  Step beginSnapshot(Handle handle, boolean open) throws SQLException {
    return open ? beginReading(handle, true) : begin(handle, "BEGIN").rollback();
  }

  /** Exchanges the host's transaction for one that has the write lock. */
  @Override
  void readyForWriting(Connection connection) throws SQLException {
    execute(connection, "COMMIT");
    try {
      execute(connection, "BEGIN IMMEDIATE");
    } catch (SQLException busy) {
      execute(connection, "BEGIN");
      throw busy;
    }
  }

  @Override
  boolean commitMayMislead() {
    return true;
  }

  private static Ending begin(Handle handle, String sql) throws SQLException {
    Connection connection = handle.getConnection();
    Step rollback =
        () -> {
          try {
            execute(connection, "ROLLBACK");
          } finally {
            // An interrupt or a full disk has rolled back already, and ROLLBACK then fails.
            leave(connection, handle::rollback);
          }
        };
    execute(connection, sql);
    try {
      // A savepoint is the one way to have the driver leave auto-commit without beginning anew.
      connection.setSavepoint();
      connection.setAutoCommit(false);
    } catch (SQLException failure) {
      undo(rollback, failure);
      throw failure;
    }
    return new Ending(
        () -> {
          execute(connection, "COMMIT");
          leave(connection, handle::commit);
        },
        rollback);
  }

  /**
   * Returns to auto-commit, for which the driver needs a transaction to end. JDBI has begun none,
   * so telling it only runs the handle's callbacks. The outcome stands, whatever fails here.
   */
  private static void leave(Connection connection, Step tellJdbi) {
    try {
      execute(connection, "BEGIN");
      connection.setAutoCommit(true);
      tellJdbi.run();
    } catch (SQLException | RuntimeException e) {
      LOG.warn("A transaction has ended, but what follows it failed", e);
    }
  }
}
