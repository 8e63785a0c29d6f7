package dev.fresnel.internal.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Cancels statements that outlive their request's deadline. A JDBC query timeout would cost a timer
 * for each statement, counts whole seconds, and does not interrupt SQLite. The one thread ends when
 * no statement has run for a second.
 */
final class DeadlineWatchdog {
  private static final long TICK = TimeUnit.MILLISECONDS.toNanos(50);
  private static final int IDLE_TICKS = 20;
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  private static final Set<Watch> WATCHED = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean RUNNING = new AtomicBoolean();
  private static volatile boolean used;

  private DeadlineWatchdog() {}

  /**
   * A running statement. After it is closed, no cancel can reach the next user of the connection.
   */
  static final class Watch {
    private final Statement statement;
    private final RequestBudget budget;
    private final AtomicBoolean cancelling = new AtomicBoolean();
    private boolean closed;

    private Watch(Statement statement, RequestBudget budget) {
      this.statement = statement;
      this.budget = budget;
    }

    synchronized void close() {
      closed = true;
      WATCHED.remove(this);
    }

    /**
     * Cancels on a new thread, because a driver opens a connection to cancel, and that may hang.
     */
    private void startCancel() {
      if (!cancelling.get()) {
        startThread(this::cancel, "fresnel-cancel", cancelling);
      }
    }

    private synchronized void cancel() {
      try {
        if (!closed) {
          statement.cancel();
        }
      } catch (SQLException | RuntimeException | Error e) {
        LOG.warn("A statement past its deadline could not be cancelled", e);
      } finally {
        cancelling.set(false);
      }
    }
  }

  static Watch watch(Statement statement, RequestBudget budget) {
    Watch watch = new Watch(statement, budget);
    WATCHED.add(watch);
    used = true;
    start();
    return watch;
  }

  private static void start() {
    if (!RUNNING.get()) {
      startThread(DeadlineWatchdog::watchDeadlines, "fresnel-deadlines", RUNNING);
    }
  }

  /**
   * Starts a thread unless the flag says that one runs. If that fails, a later call tries again.
   */
  private static void startThread(Runnable task, String name, AtomicBoolean running) {
    if (running.compareAndSet(false, true)) {
      try {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
      } catch (OutOfMemoryError e) {
        running.set(false);
      }
    }
  }

  private static void watchDeadlines() {
    try {
      for (int idle = 0; idle < IDLE_TICKS; idle = used || !WATCHED.isEmpty() ? 0 : idle + 1) {
        used = false;
        LockSupport.parkNanos(TICK);
        cancelOverdueStatements();
      }
    } finally {
      RUNNING.set(false);
      if (!WATCHED.isEmpty()) {
        start();
      }
    }
  }

  @SuppressWarnings("EmptyCatch")
  private static void cancelOverdueStatements() {
    try {
      for (Watch watch : WATCHED) {
        if (watch.budget.nanosLeft() <= 0) {
          watch.startCancel();
        }
      }
    } catch (OutOfMemoryError e) {
      // Another thread has filled the heap. Logging would fail too, and the next tick tries again.
    }
  }
}
