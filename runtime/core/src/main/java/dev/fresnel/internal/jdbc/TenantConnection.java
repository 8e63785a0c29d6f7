package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.TransactionControl;
import dev.fresnel.runtime.TenantSetup;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Applies a {@link TenantSetup} to a connection and removes it again. The setup always runs inside
 * a transaction, since a pooler may give each transaction a different server connection.
 */
final class TenantConnection {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  /** Who begins and ends the transaction in which the setup runs. */
  enum Owner {
    /** This class. */
    SELF,
    /** The query's snapshot, which has ended by the time the setup is undone. */
    SNAPSHOT,
    /** The host, which commits as soon as one mutation field has run. */
    HOST_FOR_MUTATION,
    /** The host, which goes on using its transaction after the request. */
    HOST
  }

  private final Handle handle;
  private final boolean pooled;
  private final String tenant;
  private final TenantSetup setup;
  private final Owner owner;
  private final boolean autoCommit;
  private TenantSetup.@Nullable Undo undo;
  private boolean inOwnTransaction;
  private boolean needsRestart;

  TenantConnection(Handle handle, boolean pooled, String tenant, TenantSetup setup, Owner owner) {
    this.handle = handle;
    this.pooled = pooled;
    this.tenant = tenant;
    this.setup = setup;
    this.owner = owner;
    this.autoCommit = !handle.isInTransaction();
    if (pooled && owner == Owner.SELF) {
      handle.getConfig(SqlStatements.class).addExceptionHandler((e, context) -> statementFailed());
    }
  }

  boolean ownsTransaction() {
    return owner == Owner.SELF;
  }

  void begin() throws SQLException {
    needsRestart = true;
    if (ownsTransaction()) {
      if (autoCommit) {
        handle.begin();
      }
      inOwnTransaction = true;
    }
    prepare();
    needsRestart = false;
  }

  /** Runs the setup in the transaction that is open. */
  void prepare() throws SQLException {
    try {
      undo = Objects.requireNonNull(setup.prepare(handle, tenant), "TenantSetup returned null");
    } catch (SQLException | RuntimeException | Error e) {
      if (inOwnTransaction) {
        inOwnTransaction = false;
        TransactionControl.undo(
            autoCommit ? handle::rollback : handle.getConnection()::rollback, e);
      }
      throw e;
    }
  }

  /** PostgreSQL refuses every statement after a failed one, but a query's other fields must run. */
  void statementFailed() {
    needsRestart = true;
  }

  void restartIfNeeded() throws SQLException {
    if (needsRestart && ownsTransaction()) {
      end();
      begin();
    }
  }

  /**
   * Begins the next transaction after a mutation's, whose outcome a failure here must not change.
   */
  void resume() {
    needsRestart = true;
    try {
      restartIfNeeded();
    } catch (SQLException | RuntimeException e) {
      LOG.warn("The connection could not be prepared for its tenant again", e);
    }
  }

  /** Commits, since the user's resolvers may have written as they would under auto-commit. */
  void end() throws SQLException {
    try {
      if (inOwnTransaction) {
        inOwnTransaction = false;
        if (!autoCommit) {
          handle.getConnection().commit();
        } else if (handle.isInTransaction()) {
          handle.commit();
        }
      }
    } finally {
      restore();
    }
  }

  private void restore() throws SQLException {
    TenantSetup.Undo pending = undo;
    undo = null;
    if (pending == null || (owner != Owner.HOST && pending.impliedByTransactionEnd())) {
      return;
    }
    Connection connection = handle.getConnection();
    try {
      pending.run();
      // A pool that disables auto-commit would roll back, and so bring the tenant's state back.
      if ((owner == Owner.SELF || owner == Owner.SNAPSHOT) && !connection.getAutoCommit()) {
        connection.commit();
      }
    } catch (SQLException | RuntimeException e) {
      if (pooled && owner != Owner.HOST) {
        TransactionControl.undo(() -> discard(connection), e);
      }
      throw e;
    }
  }

  /** Closes the driver's connection, so that the pool cannot give it to another tenant. */
  private static void discard(Connection connection) throws SQLException {
    Connection physical = connection.unwrap(Connection.class);
    physical.abort(Runnable::run);
    physical.close();
  }
}
