package dev.fresnel.runtime.internal.stream;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads that all subscriptions share, and that end when idle. They are few, so that a burst
 * of events leaves database connections for requests. While a task is slow, one more thread takes
 * its place, so that it holds up no other.
 */
final class Workers {
  private static final int USUAL = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  /**
   * A task that waits for a connection is slow too, so more threads would only take the pool's
   * last.
   */
  private static final int MOST_EXTRA = USUAL;

  private static final long SLOW_MILLIS = 50;
  private static final ThreadPoolExecutor POOL = pool();

  private static int slowTasks;

  private Workers() {}

  static void execute(Runnable task) {
    POOL.execute(() -> watch(task));
  }

  private static void watch(Runnable task) {
    CompletableFuture<Boolean> slow = new CompletableFuture<>();
    CompletableFuture<Void> replaced =
        slow.completeOnTimeout(true, SLOW_MILLIS, TimeUnit.MILLISECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    resize(1);
                  }
                });
    try {
      task.run();
    } finally {
      if (!slow.complete(false)) {
        replaced.join();
        resize(-1);
      }
    }
  }

  /** The maximum moves too, since a busy pool sheds only the threads that are over it. */
  private static synchronized void resize(int moreSlowTasks) {
    slowTasks += moreSlowTasks;
    int size = USUAL + Math.min(slowTasks, MOST_EXTRA);
    POOL.setMaximumPoolSize(Math.max(size, POOL.getCorePoolSize()));
    POOL.setCorePoolSize(size);
    POOL.setMaximumPoolSize(size);
  }

  private static ThreadPoolExecutor pool() {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            USUAL,
            USUAL,
            5,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "fresnel-events");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
