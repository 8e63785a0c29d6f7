package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.dialect.TransactionControl;
import java.sql.Connection;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;

/** PostgreSQL's transactions. */
final class PostgresTransactionControl extends TransactionControl {
  PostgresTransactionControl() {
    super(Connection.TRANSACTION_REPEATABLE_READ);
  }

  /**
   * The driver would set the level for the session, which a pooler may share with other clients.
   */
  @Override
  public Step beginSnapshot(Handle handle, boolean open) throws SQLException {
    Step end = beginReading(handle, open);
    try {
      execute(handle.getConnection(), "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    } catch (SQLException failure) {
      undo(end, failure);
      throw failure;
    }
    return end;
  }

  @Override
  public boolean failureAbortsTransaction() {
    return true;
  }

  /**
   * After a failed statement, the server answers a commit by rolling back, and without an error.
   */
  @Override
  public void confirm(Connection connection) throws SQLException {
    execute(connection, "SELECT 1");
  }
}
