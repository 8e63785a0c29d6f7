package dev.fresnel.internal.dialect;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Begins and ends transactions with plain JDBC. Subclasses handle databases that need more. */
public class TransactionControl {

  /** An action that may throw an SQLException. */
  @FunctionalInterface
  public interface Step {
    void run() throws SQLException;
  }

  /** The commit and rollback actions of a transaction or savepoint. */
  public record Ending(Step commit, Step rollback) {

    /** Sets a savepoint, and returns the actions that release it or roll back to it. */
    public static Ending ofSavepoint(Connection connection) throws SQLException {
      Savepoint start = connection.setSavepoint();
      return new Ending(() -> connection.releaseSavepoint(start), () -> connection.rollback(start));
    }

    /** Commits after some work, or rolls back if either fails. */
    public <R> R after(Supplier<R> work) throws SQLException {
      try {
        R result = work.get();
        commit.run();
        return result;
      } catch (SQLException | RuntimeException | Error failure) {
        undo(rollback, failure);
        throw failure;
      }
    }
  }

  private final int snapshotIsolation;

  /** Takes the isolation level at which a transaction reads one snapshot. */
  public TransactionControl(int snapshotIsolation) {
    this.snapshotIsolation = snapshotIsolation;
  }

  /** Begins a transaction that is going to write, on a handle that is in none. */
  public Ending beginWriting(Handle handle) throws SQLException {
    handle.begin();
    return new Ending(handle::commit, handle::rollback);
  }

  /** Readies a transaction that the host has just begun for a write. */
  public void readyForWriting(Connection connection) throws SQLException {}

  /** Whether a commit through JDBC can report a lock although it has succeeded. */
  public boolean commitMayFailAfterSuccess() {
    return false;
  }

  /**
   * Makes all further statements read one snapshot, and gives the step that ends that.
   *
   * @param open whether the pool turns auto-commit off. Its transaction has then done nothing yet
   */
  public Step beginSnapshot(Handle handle, boolean open) throws SQLException {
    Connection connection = handle.getConnection();
    int before = connection.getTransactionIsolation();
    connection.setTransactionIsolation(snapshotIsolation);
    Step end = beginReading(handle, open);
    return () -> {
      end.run();
      connection.setTransactionIsolation(before);
    };
  }

  /** Whether a transaction refuses all further statements once one has failed. */
  public boolean failureAbortsTransaction() {
    return false;
  }

  /** Fails if a commit would undo the transaction without saying so. */
  public void confirm(Connection connection) throws SQLException {}

  protected static Step beginReading(Handle handle, boolean open) {
    if (open) {
      return handle.getConnection()::rollback;
    }
    handle.begin();
    return handle::rollback;
  }

  /** Rolls back after a failure. If the rollback fails too, the first failure is still reported. */
  public static void undo(Step rollback, Throwable failure) {
    try {
      rollback.run();
    } catch (SQLException | RuntimeException also) {
      failure.addSuppressed(also);
    }
  }

  /** Runs a statement that is no part of the request's own work. */
  protected static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.getMetaData().getConnection().createStatement()) {
      statement.execute(sql);
    }
  }
}
