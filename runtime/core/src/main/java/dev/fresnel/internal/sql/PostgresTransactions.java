package dev.fresnel.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;

/** PostgreSQL's transactions. */
final class PostgresTransactions extends Transactions {
  PostgresTransactions() {
    super(Connection.TRANSACTION_REPEATABLE_READ);
  }

  /**
   * The driver would set the level for the session, which a pooler may share with other clients.
   */
  @Override
  Step beginSnapshot(Handle handle, boolean open) throws SQLException {
    Step end = beginReading(handle, open);
    try {
      execute(handle.getConnection(), "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    } catch (SQLException failure) {
      undo(end, failure);
      throw failure;
    }
    return end;
  }

  /**
   * After a failed statement, the server answers a commit by rolling back, and without an error.
   */
  @Override
  void confirm(Connection connection) throws SQLException {
    execute(connection, "SELECT 1");
  }
}
