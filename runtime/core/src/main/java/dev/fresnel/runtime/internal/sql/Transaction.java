package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.sql.Transactions.Ending;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One mutation's transaction, or its savepoint in the host's, and what waits for its commit. */
final class Transaction {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  private final Database database;
  private final Link link;
  private final Dialect dialect;
  private final List<Runnable> waiting = new ArrayList<>();
  private boolean joined;

  Transaction(Database database, Link link, Dialect dialect) {
    this.database = database;
    this.link = link;
    this.dialect = dialect;
  }

  <R> R run(Supplier<R> work) {
    Transaction outer = database.enter(this);
    try {
      return begin().after(work);
    } catch (SQLException e) {
      throw new StatementFailure("a transaction", e);
    } finally {
      database.enter(outer);
    }
  }

  private Ending begin() throws SQLException {
    Handle handle = link.handle();
    Connection connection = handle.getConnection();
    if (!handle.isInTransaction()) {
      return dialect.transactions().beginWriting(handle);
    }
    joined = link.inHostsTransaction();
    return joined
        ? Ending.ofSavepoint(connection)
        : new Ending(connection::commit, connection::rollback);
  }

  /** Runs the work in a transaction that the host has just begun for it, and will end. */
  <R> R runInHosts(Supplier<R> work) {
    Transaction outer = database.enter(this);
    try {
      dialect.transactions().readyForWriting(link.handle().getConnection());
      return work.get();
    } catch (SQLException e) {
      throw new StatementFailure("a transaction", e);
    } finally {
      database.enter(outer);
    }
  }

  boolean joined() {
    return joined;
  }

  void afterCommit(Runnable action) {
    waiting.add(action);
  }

  /** Runs what has waited, or passes it on to wait for the host's commit. */
  void announce() {
    if (waiting.isEmpty()) {
      return;
    }
    if (!joined) {
      runWaiting();
    } else {
      database.afterCommit(link.owned() ? null : link.handle(), this::runWaiting);
    }
  }

  /** The write stands, whatever its listeners do. */
  private void runWaiting() {
    for (Runnable action : waiting) {
      try {
        action.run();
      } catch (RuntimeException e) {
        LOG.error("An action after a commit failed", e);
      }
    }
  }
}
