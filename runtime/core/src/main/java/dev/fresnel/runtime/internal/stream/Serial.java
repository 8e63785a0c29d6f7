package dev.fresnel.runtime.internal.stream;

import java.util.ArrayDeque;
import java.util.Queue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs tasks one after another, on the {@link Workers}. */
final class Serial {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private boolean running;

  synchronized int waiting() {
    return tasks.size();
  }

  synchronized void run(Runnable task) {
    tasks.add(task);
    if (!running) {
      running = true;
      Workers.execute(this::step);
    }
  }

  /** Runs the very first task on this thread. Those that come meanwhile wait for it. */
  void begin(Runnable first) {
    synchronized (this) {
      tasks.add(first);
      running = true;
    }
    step();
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
      Workers.execute(this::step);
    }
  }
}
