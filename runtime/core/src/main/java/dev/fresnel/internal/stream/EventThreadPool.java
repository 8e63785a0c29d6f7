package dev.fresnel.internal.stream;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads that deliver subscription events. They are few, so that a burst of events leaves
 * connections for requests. A slow task gets an extra thread, so that it delays no other.
 */
final class EventThreadPool {
  private static final int USUAL = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  /** Extra threads are limited, since a task may be slow because the connection pool is empty. */
  private static final int MOST_EXTRA = USUAL;

  private static final long SLOW_MILLIS = 50;
  private static final ThreadPoolExecutor POOL = pool();

  private static int slowTasks;

  private EventThreadPool() {}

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

  /** Changes the maximum size too, because a busy pool stops only the threads above that size. */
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
