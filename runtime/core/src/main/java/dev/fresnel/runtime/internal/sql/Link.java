package dev.fresnel.runtime.internal.sql;

import java.sql.SQLException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.extension.HandleSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A request's hold on a connection. It borrows the host's handle if there is one. A handle of its
 * own becomes the thread's, so that the user's {@code jdbi.withHandle} shares it, and its
 * transaction, instead of waiting for a second connection from the pool.
 */
final class Link {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  private final Database database;
  private final Handle handle;
  private final boolean owned;
  private Transactions.@Nullable Step endSnapshot;

  Link(Database database, @Nullable Handle given, boolean forTransaction) {
    this.database = database;
    HandleSupplier current = given == null ? database.jdbi().getHandleScope().get() : null;
    Handle hosted = current == null ? given : current.getHandle();
    owned = hosted == null;
    handle =
        hosted != null
            ? hosted
            : forTransaction ? database.openForTransaction() : database.jdbi().open();
    if (owned) {
      database.jdbi().getHandleScope().set(handle);
    }
  }

  Handle handle() {
    return handle;
  }

  boolean owned() {
    return owned;
  }

  /** Whether the handle's transaction, which is open, is one that the host will end. */
  boolean inHostsTransaction() throws SQLException {
    return !owned || database.hostHolds(handle);
  }

  /** Makes all further statements read one snapshot, unless the host's transaction decides that. */
  void holdSnapshot(Dialect dialect) throws SQLException {
    boolean open = handle.isInTransaction();
    if (open) {
      if (inHostsTransaction()) {
        return;
      }
      // The pool turns auto-commit off, and the level can change only between transactions.
      handle.getConnection().rollback();
    }
    endSnapshot = dialect.transactions().beginSnapshot(handle, open);
  }

  /** The work is done by now, so a connection that fails here is only logged. */
  void close() {
    try {
      try {
        if (endSnapshot != null) {
          endSnapshot.run();
        }
      } finally {
        if (owned) {
          database.jdbi().getHandleScope().clear();
          handle.close();
        }
      }
    } catch (SQLException | RuntimeException e) {
      LOG.warn("A connection could not be given back cleanly", e);
    }
  }
}
