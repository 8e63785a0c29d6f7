package dev.fresnel.conformance.writes.state;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.RoundTripCounter;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Writes take few statements, and report the same errors as those that take more. */
class WriteCostTest {
  @RegisterExtension static final Stage REGATTA = Regatta.stage();

  private static final String RACE =
      "createRace(input: {raceId: %1$d, name: \"n\", boats: {create: ["
          + "{boatId: %1$d1, lane: 1, rivalId: 1}, {boatId: %1$d2, lane: 2, rivalId: %2$d}]}})"
          + " { boats { lane rival { lane } } }";

  /** Counts the round trips of a mutation, after an equal one has read the catalogue. */
  private static int trips(Desk desk, String first, String second) throws IOException {
    try (RoundTripCounter counter = new RoundTripCounter(desk.sandbox())) {
      Function<String, Answer> send = desk.using(RegattaSchema.create(counter.jdbi())).unwatched();
      send.apply(first).hasNoErrors();
      return counter.during(() -> send.apply(second).hasNoErrors());
    }
  }

  @OnEachFront(POSTGRES)
  void aCreateWithTwoForeignKeysAndAnUpdateTakeTwoRoundTripsEach(Desk desk) throws IOException {
    for (String mutation :
        List.of(
            "createBerth(input: {boatId: 1, sailorId: 1}) { berthId note }",
            "updateBerth(berthId: 1, input: {note: \"dry\"}) { note }",
            "updateBerth(berthId: 1, input: {boatId: 2}) { boatId }")) {
      assertThat(trips(desk, mutation, mutation)).as(mutation).isEqualTo(2);
    }
    desk.has("SELECT boat_id, note FROM berth", "2|dry", "1|null", "1|null");
  }

  @OnEachFront(POSTGRES)
  void aParentWithSelectedChildrenTakesFourRoundTrips(Desk desk) throws IOException {
    assertThat(trips(desk, RACE.formatted(2, 2), RACE.formatted(3, 2))).isEqualTo(4);

    desk.has("SELECT boat_id, rival_id FROM boat WHERE race_id = 3", "31|1", "32|2");
    desk.refuses("NOT_FOUND", RACE.formatted(4, 9)).hasMessage("input.boats.create.1.rivalId");
  }

  @OnEachFront
  void aMissingRowIsNamedAndComesBeforeAViolation(Desk desk) {
    desk.refuses("NOT_FOUND", "createBerth(input: {boatId: 9, sailorId: 1}) { note }")
        .hasMessage("The Boat that input.boatId");
    desk.refuses("NOT_FOUND", "createBerth(input: {boatId: 1, sailorId: 2}) { note }")
        .hasMessage("The Sailor that input.sailorId");
    desk.refuses(
        "NOT_FOUND", "createBerth(input: {boatId: 9, sailorId: 1, note: \"\\u0000\"}) { note }");
    desk.refuses("NOT_FOUND", "updateBerth(berthId: 1, input: {sailorId: 2}) { note }")
        .hasMessage("The Sailor that input.sailorId");
    desk.refuses("NOT_FOUND", "updateBerth(berthId: 9, input: {note: \"far too long\"}) { note }")
        .hasMessage("No Berth");
    desk.violates(
        "updateBerth(berthId: 1, input: {note: \"far too long\"}) { note }",
        "{'input.note': ['must have at most 9 characters']}");
  }

  @OnEachFront
  void anUnchangedKeyToAHiddenRowMayBeSentAgain(Desk desk) {
    desk.write("deleteSailor(sailorId: 1) { sail }");
    desk.write("updateBerth(berthId: 1, input: {sailorId: 1, note: \"kept\"}) { note }");
    desk.has("SELECT sailor_id, note FROM berth", "1|kept");
  }

  @OnEachFront
  void aSyncReadsOnlyTheKeysOfTheRowsThatItKeeps(Desk desk) {
    List<Integer> keys = IntStream.range(100, 400).boxed().toList();
    desk.sandbox()
        .insert("boat", keys.stream().map(key -> List.of(key, 1, key, 100)).toList())
        .insert("sailor", keys.stream().map(key -> Arrays.asList(key, "s" + key, null)).toList())
        .insert("entry", keys.stream().map(key -> List.of(1, key)).toList());
    String kept =
        keys.subList(1, keys.size()).stream().map(String::valueOf).collect(Collectors.joining(" "));
    desk.write("updateRace(raceId: 1, input: {boats: {disconnect: 2}}) { name }");

    desk.write(sync("boats", "1 2 " + kept)).readAtMost(keys.size() + 60);
    desk.write(sync("sailors", "1 " + kept)).readAtMost(keys.size() + 60);

    desk.has("SELECT boat_id FROM boat WHERE race_id IS NULL", "100");
    desk.has("SELECT COUNT(*), MIN(sailor_id) FROM entry WHERE sailor_id <> 100", "300|1");
    desk.has("SELECT race_id FROM entry WHERE sailor_id = 100");
  }

  private static String sync(String relation, String keys) {
    return "updateRace(raceId: 1, input: {" + relation + ": {sync: [" + keys + "]}}) { name }";
  }
}
