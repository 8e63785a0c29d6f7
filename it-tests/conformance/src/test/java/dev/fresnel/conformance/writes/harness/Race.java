package dev.fresnel.conformance.writes.harness;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Runs several writers at the same moment, round after round. */
public final class Race {
  public static final int WRITERS = 4;
  public static final int ROUNDS = 10;

  private Race() {}

  /** Starts all writers of a round together, and gives each its own number and the round's. */
  public static void run(BiConsumer<Integer, Integer> writer) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    try {
      for (int i = 0; i < ROUNDS; i++) {
        int round = i;
        CyclicBarrier start = new CyclicBarrier(WRITERS);
        List<Callable<Integer>> tasks =
            IntStream.range(0, WRITERS)
                .<Callable<Integer>>mapToObj(
                    number ->
                        () -> {
                          start.await();
                          writer.accept(number, round);
                          return number;
                        })
                .toList();
        for (Future<Integer> task : threads.invokeAll(tasks, 1, TimeUnit.MINUTES)) {
          task.get();
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
