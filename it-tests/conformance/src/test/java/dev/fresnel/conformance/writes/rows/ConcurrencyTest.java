package dev.fresnel.conformance.writes.rows;

import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Writers that race for the same rows. */
class ConcurrencyTest {
  @RegisterExtension static final Stage JOURNAL = Journal.stage();

  private static final int WRITERS = 4;
  private static final int ROUNDS = 10;

  /** Starts all writers of a round together, and gives each its own number and the round's. */
  private static void race(BiConsumer<Integer, Integer> writer) throws Exception {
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

  @OnEachFront
  void versionedUpdatesLoseNothing(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    Jdbi jdbi = desk.sandbox().jdbi();
    race(
        (writer, round) -> {
          while (true) {
            String read =
                jdbi.withHandle(
                    handle ->
                        handle
                            .createQuery("SELECT version, total FROM counter")
                            .map(
                                (row, context) ->
                                    "version: " + row.getInt(1) + ", total: " + (row.getInt(2) + 1))
                            .one());
            Answer answer =
                send.apply("updateCounter(counterId: 1, input: {" + read + "}) { total }");
            if (answer.errors().isEmpty()) {
              return;
            }
            answer.hasError("CONFLICT");
          }
        });
    desk.has("SELECT version - 1, total FROM counter", WRITERS * ROUNDS + "|" + WRITERS * ROUNDS);
  }

  @OnEachFront
  void upsertsOfOneNewKeyAllSucceedAndMakeOneRow(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    race(
        (writer, round) ->
            send.apply(
                    "upsertSeat(input: {hall: \"new\", place: %d, guest: \"w%d\"}) { guest }"
                        .formatted(round, writer))
                .hasValues("upsertSeat.guest", "w" + writer));
    desk.has("SELECT COUNT(*) FROM seat WHERE hall = 'new'", "" + ROUNDS);
  }

  @OnEachFront
  void upsertsOfTheSameKeysInOtherOrdersAllSucceed(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    race(
        (writer, round) -> {
          String rows =
              IntStream.range(0, 3)
                  .mapToObj(
                      i ->
                          "{code: \"c%d\", name: \"n%<d\", people: %d}"
                              .formatted(round * WRITERS + (i + writer) % WRITERS, writer))
                  .collect(joining());
          send.apply("putAll(countries: [" + rows + "]) { people }")
              .hasValues("putAll.people", writer, writer, writer);
        });
    desk.has("SELECT COUNT(*) FROM country WHERE code LIKE 'c%'", "" + ROUNDS * WRITERS);
  }

  @OnEachFront
  void updatesOfDifferentColumnsKeepEachOther(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    List<String> inputs =
        List.of(
            "title: \"r%d\"",
            "summary: \"r%d\"", "status: \"r%d\"", "replies: {create: {body: \"r%d\"}}");
    race(
        (writer, round) ->
            send.apply(
                    "updatePost(postId: 2, input: {"
                        + inputs.get(writer).formatted(round)
                        + "}) { title }")
                .hasNoErrors());
    desk.has("SELECT title, summary, status FROM post WHERE post_id = 2", "r9|r9|r9");
    desk.has("SELECT COUNT(*) FROM reply WHERE post_id = 2", "" + ROUNDS);
  }
}
