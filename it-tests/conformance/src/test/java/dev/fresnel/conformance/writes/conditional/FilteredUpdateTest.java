package dev.fresnel.conformance.writes.conditional;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Race;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Conditions on one row, and updates of all rows that match a filter. */
class FilteredUpdateTest {
  @RegisterExtension static final Stage PANTRY = Pantry.stage();

  private static final String STATUS = "SELECT code, status FROM jar";

  @OnEachFront
  void aConditionIsCheckedAndNotWritten(Desk desk) {
    desk.refuses("NOT_FOUND", "move(jarId: 3, from: \"open\", status: \"gone\") { code }");
    desk.refuses("NOT_FOUND", "discard(jarId: 3, status: \"open\") { code }");
    desk.refuses("NOT_FOUND", "take(jarId: 1, needs: 6, units: -1) { code }");

    desk.write(
        "move(jarId: 1, from: \"open\", status: \"shut\") { code } discard(jarId: 3, status: \"shut\") { code }");

    desk.has(STATUS, "plum|shut", "fig|open");
  }

  @OnEachFront
  void aConditionNeedsTheRightToReadItsColumn(Desk desk) {
    String guess = "guess(jarId: 1, recipe: \"%s\", status: \"known\") { code }";
    desk.as("ann").refuses("FORBIDDEN", guess.formatted("old"));
    desk.as("ann").refuses("FORBIDDEN", guess.formatted("new"));
    desk.as("ann", "COOK").refuses("NOT_FOUND", guess.formatted("new"));
    desk.as("ann", "COOK").write(guess.formatted("old"));
    desk.as("ann").write("guess(jarId: 2, status: \"known\") { code }");
    desk.has(STATUS, "plum|known", "fig|known", "pear|shut");
  }

  @OnEachFront
  void anUpdateByFilterChangesAndReturnsAllMatchingRows(Desk desk) {
    desk.write("relabel(where: {units: {greaterThan: 0}}, set: {status: \"sold\"}) { code status }")
        .has("relabel", "[{code: 'plum', status: 'sold'}, {code: 'fig', status: 'sold'}]");
    desk.write("relabel(where: {units: {greaterThan: 9}}, set: {status: \"none\"}) { code }")
        .has("relabel", "[]");
    desk.has(STATUS, "plum|sold", "fig|sold", "pear|shut");
  }

  @OnEachFront
  void aFilterThatIsEmptyOrNotSentIsRefusedButAValueMayBeLeftOut(Desk desk) {
    desk.refuses("BAD_USER_INPUT", "relabel(where: {}, set: {status: \"x\"}) { code }");
    desk.refuses(
        "BAD_USER_INPUT",
        Request.of(
            "mutation ($n: Int) { relabel(where: {units: {greaterThan: 0, lessThan: $n}}, set: {status: \"x\"}) { code } }"));
    desk.send(
            Request.of(
                "mutation ($s: String) { relabel(where: {units: {equal: 0}}, set: {status: $s, code: \"new\"}) { code status } }"))
        .has("relabel", "[{code: 'new', status: 'shut'}]");
  }

  @OnEachFront
  void theValuesOfAnUpdateByFilterAreCheckedLikeAnyOthers(Desk desk) {
    String relabel = "relabel(where: {status: {equal: \"open\"}}, set: {%s}) { code }";
    desk.violates(
        relabel.formatted("status: \"too long!\""),
        "{'set.status': ['size must be between 0 and 8']}");
    desk.violates(relabel.formatted("code: \"pear\""), "{'set.code': ['is taken']}");
    desk.as("ann").refuses("FORBIDDEN", relabel.formatted("shelfId: 2"));
    desk.as("ann", "COOK").refuses("NOT_FOUND", relabel.formatted("shelfId: 3"));
    desk.as("ann", "COOK").write(relabel.formatted("shelfId: 2"));
    desk.has("SELECT code FROM jar WHERE shelf_id = 2", "plum", "fig");
  }

  @OnEachFront
  void anUpdateByFilterObeysRowRulesAndPoliciesAndRaisesVersions(Desk desk) {
    String load = "loadShelves(where: {load: {equal: 0}}, load: 3) { name }";
    desk.as("bob").refuses("FORBIDDEN", load);
    desk.as("ann").write(load).hasValues("loadShelves.name", "top", "low");
    desk.has("SELECT shelf_id, \"load\", version FROM shelf", "1|3|2", "2|3|5", "3|0|1", "4|0|1");
  }

  @OnEachFront
  void onlyOneOfSeveralConcurrentUpdatesMeetsItsCondition(Desk desk) throws Exception {
    Function<String, Answer> send = desk.unwatched();
    desk.sandbox().run("UPDATE jar SET status = '0', units = 15;");
    AtomicInteger moved = new AtomicInteger();
    AtomicInteger taken = new AtomicInteger();

    Race.run(
        (writer, round) -> {
          moved.addAndGet(
              won(
                  send.apply(
                      "move(jarId: 1, from: \"%d\", status: \"%d\") { code }"
                          .formatted(round, round + 1))));
          taken.addAndGet(won(send.apply("take(jarId: 2, needs: 1, units: -1) { code }")));
        });

    assertThat(moved).hasValue(Race.ROUNDS);
    assertThat(taken).hasValue(15);
    desk.has("SELECT units FROM jar WHERE jar_id = 2", "0");
  }

  private static int won(Answer answer) {
    if (answer.errors().isEmpty()) {
      return 1;
    }
    answer.hasError("NOT_FOUND");
    return 0;
  }
}
