package dev.fresnel.conformance.writes.conditional;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** With {@code atomicMutations}, the mutation fields of a request succeed or fail together. */
class AtomicMutationsTest {
  @RegisterExtension static final Stage PANTRY = Pantry.stage();

  private static final String FIRST = "a: add(jarId: 1, units: 1) { units } ";
  private static final String FAILS = "b: add(jarId: 2, units: -99) { units } ";
  private static final String LAST = "c: add(jarId: 1, units: 1) { units } ";

  private final List<String> heard = new ArrayList<>();

  private Desk atomic(Desk desk) {
    return desk.using(
        PantrySchema.builder(desk.sandbox().jdbi())
            .atomicMutations(true)
            .onChange(
                Pantry.Jar.class,
                change ->
                    heard.add(
                        change.row().units()
                            + " of "
                            + desk.sandbox().select("SELECT units FROM jar WHERE jar_id = 1")))
            .build());
  }

  private static Answer changesNothing(Desk desk, String fields) {
    List<String> before = desk.dump();
    Answer answer = desk.send(fields);
    assertThat(desk.dump()).as(answer::toString).isEqualTo(before);
    return answer;
  }

  @OnEachFront
  void eachFieldSeesThoseBeforeItAndListenersHearAfterTheCommit(Desk desk) {
    atomic(desk)
        .send(FIRST + "__typename " + LAST)
        .hasData("{a: {units: 6}, __typename: 'Mutation', c: {units: 7}}");

    assertThat(heard).containsExactly("6 of [7]", "7 of [7]");
  }

  @OnEachFront
  void aFailureUndoesTheEarlierFieldsAndSkipsTheLaterOnes(Desk desk) {
    changesNothing(atomic(desk), FIRST + FAILS + LAST)
        .hasErrors("CONFLICT at a", "VALIDATION_FAILED at b", "CONFLICT at c")
        .hasPartialData("{a: null, b: null, c: null}");

    assertThat(heard).isEmpty();
  }

  @OnEachFront
  void aDenialOrAFailureInANamespaceUndoesEverythingToo(Desk desk) {
    changesNothing(atomic(desk), FIRST + "guess(jarId: 1, recipe: \"old\", status: \"x\") { code }")
        .hasErrors("CONFLICT at a", "UNAUTHENTICATED at guess");
    changesNothing(
            atomic(desk),
            "cellar { a: mark(jarId: 1, status: \"x\") { code } b: mark(jarId: 9, status: \"x\") { code } }")
        .hasErrors("CONFLICT at cellar.a", "NOT_FOUND at cellar.b");
  }

  @OnEachFront
  void anEarlierFieldThatIsNotNullableReportsTheRealError(Desk desk) {
    changesNothing(atomic(desk), "mustMark(jarId: 1, status: \"x\") { code } " + FAILS)
        .hasErrors("VALIDATION_FAILED at mustMark");
  }

  @OnEachFront
  void anErrorInASelectionUndoesNothing(Desk desk) {
    atomic(desk)
        .send("a: add(jarId: 1, units: 1) { recipe } " + LAST)
        .hasErrors("UNAUTHENTICATED at a.recipe");

    desk.has("SELECT units FROM jar WHERE jar_id = 1", "7");
  }

  @OnEachFront(POSTGRES)
  void aCommitThatFailsIsReportedAtEveryField(Desk desk) {
    desk.sandbox()
        .run(
            "ALTER TABLE jar ADD CONSTRAINT distinct_units UNIQUE (units) DEFERRABLE INITIALLY DEFERRED;");
    try {
      changesNothing(atomic(desk), FIRST + LAST).hasErrors("CONFLICT at a", "CONFLICT at c");
    } finally {
      desk.sandbox().run("ALTER TABLE jar DROP CONSTRAINT distinct_units;");
    }
  }

  @OnEachFront
  void insideTheHostsTransactionOnlyTheRequestIsUndone(Desk desk) {
    Jdbi jdbi = desk.sandbox().jdbi();
    Function<String, Answer> send =
        desk.using(PantrySchema.builder(jdbi).atomicMutations(true).build()).unwatched();

    jdbi.useTransaction(
        handle -> {
          handle.execute("UPDATE jar SET units = 50 WHERE jar_id = 3");
          assertThat(send.apply(FIRST + FAILS).errors()).hasSize(2);
        });

    desk.has("SELECT units FROM jar", "5", "7", "50");
  }
}
