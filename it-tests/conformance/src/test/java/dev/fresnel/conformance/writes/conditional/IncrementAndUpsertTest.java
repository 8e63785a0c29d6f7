package dev.fresnel.conformance.writes.conditional;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Race;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.function.Function;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Increments, and upserts that find their row by a unique column. */
class IncrementAndUpsertTest {
  @RegisterExtension static final Stage PANTRY = Pantry.stage();

  private static final String UNITS = "SELECT code, units FROM jar";

  @OnEachFront
  void anIncrementAddsToEachKindOfNumberAndCountsNullAsZero(Desk desk) {
    desk.write(
            "add(jarId: 1, units: -2, tastes: 3000000000, price: \"0.2\") { units tastes price }")
        .has("add", "{units: 3, tastes: '3000000000', price: '0.30'}");
    desk.write("add(jarId: 2, tastes: 1) { units tastes }").has("add", "{units: 7, tastes: '2'}");
  }

  @OnEachFront
  void theSumIsWhatTheColumnsRulesCheck(Desk desk) {
    desk.violates(
        "add(jarId: 1, units: -6) { units }", "{units: ['must be greater than or equal to 0']}");
    desk.violates(
        "add(jarId: 1, units: 2147483647) { units }",
        "{units: ['would make the value too large or too small']}");
    desk.violates(
        "add(jarId: 1, price: \"999999.99\") { units }",
        "{price: ['must have at most 6 digits before the decimal point']}");
    desk.violates("add(jarId: 1, tastes: null) { units }", "{tastes: ['must not be null']}");
  }

  @OnEachFront
  void incrementsWorkInNestedInputsAndByFilter(Desk desk) {
    desk.as("ann")
        .write(
            "deliver(shelfId: 1, version: 1, jars: {update: [{jarId: 1, units: 1}, {jarId: 2, units: 2}]}) { name }");
    desk.has(UNITS, "plum|6", "fig|9", "pear|0");

    Answer refilled =
        desk.write("refill(status: \"open\", units: 10) { units }")
            .hasValues("refill.units", 16, 19);

    assertThat(refilled.statements())
        .filteredOn(each -> each.sql().startsWith("UPDATE"))
        .hasSize(1);
    desk.has(UNITS, "plum|16", "fig|19", "pear|0");
  }

  @OnEachFront
  void concurrentIncrementsLoseNothing(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();

    Race.run(
        (writer, round) ->
            send.apply(
                    writer % 2 == 0
                        ? "add(jarId: 1, units: 1, price: \"0.01\") { units }"
                        : "refill(status: \"open\", units: 1) { units }")
                .hasNoErrors());

    int all = Race.WRITERS * Race.ROUNDS;
    desk.has(UNITS, "plum|" + (5 + all), "fig|" + (7 + all / 2), "pear|0");
    desk.has("SELECT code FROM jar WHERE price = 0.30", "plum");
  }

  @OnEachFront
  void anUpsertUpdatesTheRowWithItsValueOrCreatesOne(Desk desk) {
    desk.write("stock(code: \" fig \", units: 1) { jarId status }")
        .has("stock", "{jarId: '2', status: 'open'}");
    desk.violates("stock(code: \"kiwi\", units: 1) { code }", "{status: ['is required']}");
    desk.write("stock(code: \"kiwi\", status: \"new\", units: 4) { code }");
    desk.has(UNITS, "plum|5", "fig|8", "pear|0", "kiwi|4");
  }

  @OnEachFront
  void anUpsertMatchesOnlyRowsThatTheViewerSeesAndAsksTheirPolicy(Desk desk) {
    desk.as("bob")
        .write("putShelf(name: \"top\", load: 1, version: 1) { shelfId }")
        .hasValues("putShelf.shelfId", 3);
    desk.as("bob").write("putShelf(name: \"low\", load: 2) { name }");
    desk.as("bob").refuses("FORBIDDEN", "putShelf(name: \"locked\", load: 1, version: 1) { name }");
    desk.as("bob").refuses("CONFLICT", "putShelf(name: \"top\", load: 5, version: 1) { name }");
    desk.has(
        "SELECT keeper, name, \"load\" FROM shelf",
        "ann|top|0",
        "ann|low|0",
        "bob|top|1",
        "bob|low|2",
        "bob|locked|0");
  }

  @OnEachFront
  void concurrentUpsertsOfOneValueMakeOneRowAndLoseNothing(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();

    Race.run(
        (writer, round) ->
            send.apply(
                    "stock(code: \"r%d\", status: \"raced\", units: 1) { units }".formatted(round))
                .hasNoErrors());

    desk.has(
        "SELECT COUNT(*), MIN(units), MAX(units) FROM jar WHERE status = 'raced'",
        "%d|%d|%<d".formatted(Race.ROUNDS, Race.WRITERS));
  }
}
