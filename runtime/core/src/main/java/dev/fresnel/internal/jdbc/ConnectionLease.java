package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.TransactionControl;
import dev.fresnel.runtime.TenantSetup;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.extension.HandleSupplier;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A request's use of one connection. It borrows the host's handle if there is one. A handle that it
 * opens itself is bound to the thread, so that the user's {@code jdbi.withHandle} shares the handle
 * and its transaction instead of waiting for a second connection from the pool.
 */
final class ConnectionLease {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  private final Database database;
  private final Handle handle;
  private final boolean owned;
  private final @Nullable HandleSupplier replaced;
  private TransactionControl.@Nullable Step endSnapshot;
  private @Nullable TenantConnection tenant;
  private boolean inDecoratorTransaction;
  private boolean lent;

  ConnectionLease(Database database, @Nullable Handle given, boolean forTransaction) {
    this.database = database;
    HandleSupplier current = given == null ? database.sharedHandle() : null;
    replaced = database.jdbi().getHandleScope().get();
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

  boolean isClosed() throws SQLException {
    return handle.getConnection().isClosed();
  }

  boolean isLent() {
    return lent;
  }

  boolean owned() {
    return owned;
  }

  @Nullable TenantConnection tenant() {
    return tenant;
  }

  /** Whether the handle's open transaction will be ended by the host or by a decorator. */
  boolean inHostsTransaction() throws SQLException {
    return isManagedByCaller() || database.hostHolds(handle);
  }

  /** Whether the code around Fresnel begins and ends transactions on this very handle. */
  boolean isManagedByCaller() {
    return !owned || inDecoratorTransaction;
  }

  /** Whether the connection can go back to the pool, to be replaced by another one later. */
  boolean isReplaceable() {
    return !lent && !handle.isInTransaction();
  }

  /** Returns the handle for the user's code, and applies the deadline to that code's statements. */
  Handle lend(RequestBudget budget) {
    if (owned && !lent) {
      Database.markLent(handle);
      handle.addCustomizer(
          new StatementCustomizer() {
            @Override
            public void beforeExecution(PreparedStatement statement, StatementContext context) {
              budget.checkTime();
              context.addCleanable(DeadlineWatchdog.watch(statement, budget)::close);
            }
          });
    }
    lent = true;
    return handle;
  }

  /** Runs work as a callback of the Jdbi's {@code HandleCallbackDecorator}. */
  void runDecorated(Runnable work) {
    boolean wasInTransaction = handle.isInTransaction();
    AtomicBoolean started = new AtomicBoolean();
    HandleCallback<Boolean, RuntimeException> callback =
        given -> {
          if (!given.equals(handle) || started.getAndSet(true)) {
            throw new IllegalStateException(
                "A HandleCallbackDecorator must call Fresnel's callback once, with the same handle");
          }
          inDecoratorTransaction = !wasInTransaction && handle.isInTransaction();
          try {
            work.run();
            return true;
          } finally {
            inDecoratorTransaction = false;
          }
        };
    database.jdbi().getHandleCallbackDecorator().decorate(callback).withHandle(handle);
    if (!started.get()) {
      throw new IllegalStateException("A HandleCallbackDecorator did not call Fresnel's callback");
    }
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

  /**
   * Prepares the connection for a tenant, in a new transaction unless one is open already.
   *
   * @param hostEndsTransaction whether the host has begun its transaction only for this lease
   */
  void prepareFor(String name, TenantSetup setup, boolean hostEndsTransaction) throws SQLException {
    TenantConnection.Owner owner;
    if (endSnapshot != null) {
      owner = TenantConnection.Owner.SNAPSHOT;
    } else if (hostEndsTransaction) {
      owner = TenantConnection.Owner.HOST_FOR_MUTATION;
    } else if (handle.isInTransaction() && inHostsTransaction()) {
      owner = TenantConnection.Owner.HOST;
    } else {
      owner = TenantConnection.Owner.SELF;
    }
    tenant = new TenantConnection(handle, owned, name, setup, owner);
    tenant.begin();
  }

  /** The request's work is complete by now, so a failure here is only logged. */
  void close() {
    if (endSnapshot != null) {
      logFailure(endSnapshot);
    }
    if (tenant != null) {
      logFailure(tenant::end);
    }
    if (owned) {
      if (replaced == null) {
        database.jdbi().getHandleScope().clear();
      } else {
        database.jdbi().getHandleScope().set(replaced);
      }
      logFailure(handle::close);
    }
  }

  private static void logFailure(TransactionControl.Step step) {
    try {
      step.run();
    } catch (SQLException | RuntimeException e) {
      LOG.warn("A connection could not be given back cleanly", e);
    }
  }
}
