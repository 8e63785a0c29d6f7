package dev.fresnel.runtime.internal.sql;

import java.sql.Connection;
import java.sql.SQLException;

/** H2's transactions and session settings. */
final class H2Transactions extends Transactions {
  H2Transactions(int snapshotIsolation) {
    super(snapshotIsolation);
  }

  /**
   * H2 ignores the fetch size and builds the whole result, unless it executes lazily. That gains
   * nothing for a database in memory, whose rows are on the heap already.
   */
  @Override
  Step beginStreaming(Connection connection) throws SQLException {
    if (connection.getMetaData().getURL().startsWith("jdbc:h2:mem:")) {
      return super.beginStreaming(connection);
    }
    execute(connection, "SET LAZY_QUERY_EXECUTION TRUE");
    return () -> execute(connection, "SET LAZY_QUERY_EXECUTION FALSE");
  }
}
