package dev.fresnel.conformance.writes.rows;

import static dev.fresnel.conformance.writes.harness.Race.ROUNDS;
import static dev.fresnel.conformance.writes.harness.Race.WRITERS;
import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Race;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Writers that race for the same rows. */
class ConcurrencyTest {
  @RegisterExtension static final Stage JOURNAL = Journal.stage();

  @OnEachFront
  void versionedUpdatesLoseNothing(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    Jdbi jdbi = desk.sandbox().jdbi();
    Race.run(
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
    Race.run(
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
    Race.run(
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
    Race.run(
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
