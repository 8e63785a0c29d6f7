package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.TransactionControl;
import dev.fresnel.runtime.HostTransactions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.extension.HandleSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One mutation's transaction, or its savepoint in the host's, and the actions to run after commit.
 */
final class MutationTransaction {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  private static final ThreadLocal<@Nullable MutationTransaction> CURRENT = new ThreadLocal<>();

  private final Database database;
  private final ConnectionLease lease;
  private final Dialect dialect;
  private final @Nullable String tenant;
  private final List<Runnable> afterCommit = new ArrayList<>();
  private boolean joinedHost;

  MutationTransaction(
      Database database, ConnectionLease lease, Dialect dialect, @Nullable String tenant) {
    this.database = database;
    this.lease = lease;
    this.dialect = dialect;
    this.tenant = tenant;
  }

  static @Nullable String currentTenant() {
    MutationTransaction current = CURRENT.get();
    return current == null ? null : current.tenant;
  }

  /** Runs an action after this thread's transaction commits, or now if there is none. */
  static void afterCurrentCommit(Database database, Runnable action) {
    HandleSupplier current = database.jdbi().getHandleScope().get();
    afterCurrentCommit(database, current == null ? null : current.getHandle(), action);
  }

  /**
   * The host is asked before JDBI, which sees the host's transaction as open but never sees it end.
   */
  private static void afterCurrentCommit(
      Database database, @Nullable Handle handle, Runnable action) {
    MutationTransaction current = CURRENT.get();
    HostTransactions host = database.host();
    if (current != null) {
      current.afterCommit(action);
    } else if (host != null && host.active()) {
      host.afterCommit(action);
    } else if (handle != null && handle.isInTransaction()) {
      handle.afterCommit(action);
    } else {
      action.run();
    }
  }

  <R> R run(Supplier<R> work) {
    TenantConnection prepared = lease.tenant();
    MutationTransaction outer = makeCurrent(this);
    try {
      return prepared != null && prepared.ownsTransaction()
          ? runForTenant(prepared, work)
          : begin().after(work);
    } catch (SQLException e) {
      throw new StatementFailure("a transaction", e);
    } finally {
      makeCurrent(outer);
    }
  }

  /** The transaction for reading ends first, and a new one follows for the mutation's selection. */
  private <R> R runForTenant(TenantConnection prepared, Supplier<R> work) throws SQLException {
    try {
      prepared.end();
      return begin()
          .after(
              () -> {
                try {
                  prepared.prepare();
                } catch (SQLException e) {
                  throw new StatementFailure("preparing the connection for its tenant", e);
                }
                return work.get();
              });
    } finally {
      prepared.resume();
    }
  }

  private TransactionControl.Ending begin() throws SQLException {
    Handle handle = lease.handle();
    Connection connection = handle.getConnection();
    if (!handle.isInTransaction()) {
      return dialect.transactions().beginWriting(handle);
    }
    joinedHost = lease.inHostsTransaction();
    return joinedHost
        ? TransactionControl.Ending.ofSavepoint(connection)
        : new TransactionControl.Ending(connection::commit, connection::rollback);
  }

  /** Runs the work in a transaction that the host has just begun for it, and will end. */
  <R> R runInHostTransaction(Supplier<R> work) {
    MutationTransaction outer = makeCurrent(this);
    try {
      dialect.transactions().readyForWriting(lease.handle().getConnection());
      return work.get();
    } catch (SQLException e) {
      throw new StatementFailure("a transaction", e);
    } finally {
      makeCurrent(outer);
    }
  }

  /** Returns the transaction that was this thread's before. */
  private static @Nullable MutationTransaction makeCurrent(
      @Nullable MutationTransaction transaction) {
    MutationTransaction outer = CURRENT.get();
    if (transaction == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(transaction);
    }
    return outer;
  }

  boolean joinedHost() {
    return joinedHost;
  }

  void afterCommit(Runnable action) {
    afterCommit.add(action);
  }

  /** Runs the after-commit actions, or defers them until the host commits. */
  void committed() {
    if (afterCommit.isEmpty()) {
      return;
    }
    if (joinedHost) {
      afterCurrentCommit(
          database, lease.isManagedByCaller() ? lease.handle() : null, this::runActions);
    } else {
      runActions();
    }
  }

  /** The write is already committed, so an action that fails is only logged. */
  private void runActions() {
    for (Runnable action : afterCommit) {
      try {
        action.run();
      } catch (RuntimeException e) {
        LOG.error("An action after a commit failed", e);
      }
    }
  }
}
