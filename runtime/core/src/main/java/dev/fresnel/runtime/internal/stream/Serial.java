package dev.fresnel.runtime.internal.stream;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs tasks one after another, on threads that all subscriptions share and that end when idle. */
final class Serial {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  private static final Executor POOL = pool();

  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private boolean running;

  private static Executor pool() {
    int threads = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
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

  synchronized int waiting() {
    return tasks.size();
  }

  synchronized void run(Runnable task) {
    tasks.add(task);
    if (!running) {
      running = true;
      POOL.execute(this::step);
    }
  }

  /** One task at a time, so that a busy queue leaves the threads to others in between. */
  private void step() {
    try {
      take().run();
    } catch (RuntimeException e) {
      LOG.error("An event could not be delivered", e);
    } finally {
      proceed();
    }
  }

  private synchronized Runnable take() {
    return tasks.remove();
  }

  private synchronized void proceed() {
    running = !tasks.isEmpty();
    if (running) {
      POOL.execute(this::step);
    }
  }
}
