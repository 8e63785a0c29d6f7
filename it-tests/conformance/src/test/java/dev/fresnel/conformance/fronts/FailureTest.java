package dev.fresnel.conformance.fronts;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both fronts report the same errors at the same paths, and null the same fields. */
class FailureTest {
  @RegisterExtension static final Fixture ORCHARD = OrchardRows.fixture();

  @OnEachDatabase(H2)
  void aNullableFieldFailsAloneUnderItsAlias(Client client) {
    Answer answer =
        client
            .query("{ all: trees {\n  h: optional } }")
            .hasPartialData("{all: [{h: 3}, {h: null}, {h: 20}]}")
            .hasErrors("TOO_SMALL at all.1.h")
            .hasMessage("Not grown yet");

    assertThat(answer.errors().get(0).get("locations"))
        .isEqualTo(Jsons.tree("[{line: 2, column: 3}]"));
  }

  @OnEachDatabase(H2)
  void nullRisesToTheNearestNullableField(Client client) {
    client
        .query("{ fruits { data { tree { name required } } } }")
        .hasPartialData(
            "{fruits: {data: [{tree: {name: 'Apple', required: 3}}, {tree: {name: 'Apple',"
                + " required: 3}}, {tree: null}, {tree: null}]}}")
        .hasErrors("TOO_SMALL at fruits.data.2.tree.required");
  }

  @OnEachDatabase(H2)
  void nullRisesToANullableListEntry(Client client) {
    client
        .query("{ row { required } }")
        .hasPartialData("{row: [{required: 3}, null, null]}")
        .hasErrors("TOO_SMALL at row.2.required");
  }

  @OnEachDatabase(H2)
  void nullRisesToTheWholeData(Client client) {
    client
        .query("{ me trees { required } }")
        .hasPartialData("null")
        .hasErrors("TOO_SMALL at trees.1.required");
  }

  @OnEachDatabase(H2)
  void aRowThatIsReachedTwiceFailsAtBothPaths(Client client) {
    client
        .query("{ a: tree(treeId: 2) { optional fruits { tree { optional } } } }")
        .hasErrors("TOO_SMALL at a.optional", "TOO_SMALL at a.fruits.0.tree.optional");
  }

  @OnEachDatabase(H2)
  void aNullWhereNoneIsAllowedIsAServerError(Client client) {
    client
        .query("{ holes nameless { name } }")
        .hasPartialData("{holes: null, nameless: null}")
        .hasErrors("INTERNAL_SERVER_ERROR at holes.1", "INTERNAL_SERVER_ERROR at nameless.name");
  }

  @OnEachDatabase(H2)
  void aNumberThatJsonCannotHoldIsAServerError(Client client) {
    client
        .query("{ infinite }")
        .hasPartialData("{infinite: null}")
        .hasErrors("INTERNAL_SERVER_ERROR at infinite");
  }

  @OnEachDatabase(H2)
  void anUnexpectedExceptionIsMaskedAndLoggedUnderAnId(Client client) throws IOException {
    Answer answer =
        client
            .query("{ broken __typename }")
            .hasPartialData("{broken: null, __typename: 'Query'}")
            .hasErrors("INTERNAL_SERVER_ERROR at broken");

    assertThat(answer.json()).doesNotContain("hunter2", "IllegalStateException");
    String log = Files.readString(Path.of(System.getProperty("org.slf4j.simpleLogger.logFile")));
    int entry = log.indexOf(answer.errors().get(0).requiredAt("/extensions/errorId").asString());
    assertThat(entry).isNotNegative();
    assertThat(log.substring(entry)).contains("hunter2");
  }

  @OnEachDatabase
  void aFailedStatementIsMaskedAndSparesTheOtherFields(Database database) {
    Client client = ORCHARD.fresh(database);
    client.query("{ trees { fruits { name } } }").hasNoErrors();
    client.sandbox().run("DROP TABLE fruit");

    Answer answer =
        client
            .query("{ a: tree(treeId: 1) { fruits { name } } b: tree(treeId: 1) { name } }")
            .hasPartialData("{a: null, b: {name: 'Apple'}}")
            .hasErrors("INTERNAL_SERVER_ERROR at a.fruits");

    assertThat(answer.json()).doesNotContainIgnoringCase("select");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{ trees { name }",
        "{ trees }",
        "{ trees { nmae } }",
        "{ tree { name } }",
        "{ trees { ...Missing } }",
        "{ trees { a: name a: height } }",
        "{ trees { times(factor: \"x\") } }",
        "{ trees { ...A } } fragment A on Tree { ...A }",
        "{ trees { times(factor: $f) } }",
        "query($f: Int!) { trees { times(factor: $f) } }",
        "mutation { me }"
      })
  void aDocumentThatCannotRunIsRefusedEachTime(String query) {
    ORCHARD.on(H2).query(query).wasRefused("BAD_USER_INPUT");
    ORCHARD.on(H2).query(query).wasRefused("BAD_USER_INPUT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{w: 1}",
        "{w: {nmae: {}}}",
        "{w: {height: {equal: 'x'}}}",
        "{w: {height: {in: [null]}}}"
      })
  void aVariableThatDoesNotFitIsRefused(String variables) {
    ORCHARD
        .on(H2)
        .query("query($w: TreeWhere) { trees(where: $w) { name } }", variables)
        .wasRefused("BAD_USER_INPUT");
  }
}
