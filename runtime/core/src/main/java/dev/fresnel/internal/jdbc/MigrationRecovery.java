package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.runtime.ClientException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats work that has failed because a table changed after its definition was read. */
final class MigrationRecovery {
  /** Makes the request's connection usable again after a failure, if that is safe. */
  @FunctionalInterface
  private interface ConnectionRepair {
    boolean succeeds() throws SQLException;
  }

  private final ConnectionSource connections;
  private final TransactionRunner transactions;
  private final StatementRunner statements;
  private final RequestCatalogue catalogue;

  MigrationRecovery(
      ConnectionSource connections,
      TransactionRunner transactions,
      StatementRunner statements,
      RequestCatalogue catalogue) {
    this.connections = connections;
    this.transactions = transactions;
    this.statements = statements;
    this.catalogue = catalogue;
  }

  <R> R read(Supplier<R> first, Supplier<R> second) {
    try {
      return first.get();
    } catch (RuntimeException e) {
      // A mutation is repeated as a whole, after its transaction has been rolled back.
      if (transactions.active() || !recover(e, this::makeConnectionUsable)) {
        throw e;
      }
      return second.get();
    }
  }

  boolean afterRollback(RuntimeException failure) {
    // If all fields share a transaction, another connection would lack what the earlier ones wrote.
    return recover(
        failure,
        () ->
            transactions.active()
                ? !connections.lease(false).isClosed()
                : connections.replaceIfClosed());
  }

  /** Renews what a migration may have outdated, and returns whether another try may succeed. */
  private boolean recover(RuntimeException failure, ConnectionRepair repair) {
    Dialect dialect = connections.knownDialect();
    SQLException reason = reasonOf(failure);
    if (dialect == null
        || !(reason == null
            ? failure instanceof DataMismatchException
            : dialect.mayBeOutdatedPlan(reason) || mayFollowMigration(dialect, reason))) {
      return false;
    }
    boolean outdatedPlan = reason != null && dialect.mayBeOutdatedPlan(reason);
    if (outdatedPlan) {
      connections.router().catalogue().suspectChange();
    }
    catalogue.expireUsedTables();
    try {
      return repair.succeeds() && (catalogue.refreshUsedTables() || outdatedPlan);
    } catch (SQLException | RuntimeException also) {
      failure.addSuppressed(also);
      return false;
    }
  }

  /**
   * Leaves out violated constraints, locks, privileges, lost connections, lack of resources,
   * cancellations, internal errors, and exceptions that have no code because they are not the
   * database's.
   */
  private static boolean mayFollowMigration(Dialect dialect, SQLException reason) {
    String state = Objects.requireNonNullElse(reason.getSQLState(), "");
    SqlErrorKind rejection = dialect.rejection(reason);
    return rejection == null
        ? (state.isEmpty() ? reason.getErrorCode() != 0 : !state.matches("(08|53|57|XX).*"))
        : rejection == SqlErrorKind.VALUE && state.startsWith("22");
  }

  /** The driver's exception, if one of Fresnel's own statements has failed. */
  private static @Nullable SQLException reasonOf(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if ((cause instanceof StatementFailure || cause instanceof ClientException)
          && cause.getCause() instanceof SQLException reason) {
        return reason;
      }
    }
    return null;
  }

  /** Replaces a transaction that the failure has aborted, unless anything depends on it. */
  private boolean makeConnectionUsable() throws SQLException {
    return !connections.dialect().transactions().failureAbortsTransaction()
        || connections.abandonTransaction(statements.anySucceeded());
  }
}
