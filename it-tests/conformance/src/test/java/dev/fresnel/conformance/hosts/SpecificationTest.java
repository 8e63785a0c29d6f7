package dev.fresnel.conformance.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import graphql.GraphQL;
import graphql.GraphQLError;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Corners of the GraphQL specification that graphql-java leaves to its user. */
class SpecificationTest {
  @RegisterExtension static final Fixture STUDIO = Fixture.of(StudioSchema::create, Studio.ROWS);

  private final Client client = STUDIO.on(Database.H2).instrumented();

  @Test
  void aVariableThatIsNullCannotEnterAListOfNonNulls() {
    String sum = "query($x: Int = 2) { sum(beats: [1, $x]) }";
    client.query(sum).hasData("{sum: 3}");
    client.query(sum, "{x: null}").hasErrors("BAD_USER_INPUT at sum").hasMessage("beats", "null");
    client
        .query("query($x: ID = 2) { songs(where: {songId: {in: [$x]}}) { songId } }", "{x: null}")
        .hasErrors("BAD_USER_INPUT at songs");
  }

  @Test
  void aConditionCannotBeNull() {
    for (String beside : List.of("", "__type(name: \"Song\") { name }")) {
      client
          .query("query($x: Boolean = true) { who @skip(if: $x) " + beside + " }", "{x: null}")
          .wasRefused("BAD_USER_INPUT")
          .hasMessage("$x");
    }
  }

  @Test
  void aSubscriptionsFieldHasNoCondition() {
    for (String query :
        List.of(
            "subscription($x: Boolean!) { released @include(if: $x) { songId } }",
            "subscription { ...F } fragment F on Subscription { released @skip(if: true) { songId } }")) {
      client.query(query, "{x: true}").wasRefused("BAD_USER_INPUT").hasMessage("@skip");
    }
  }

  @Test
  void variablesInsideAJsonLiteralAreAsTheClientWroteThem() {
    client
        .query(
            "query($day: Date, $n: Int) { notes(json: {day: $day, n: $n, all: [$n]}) }",
            "{day: '2020-02-29'}")
        .hasData("{notes: {day: '2020-02-29', all: [null]}}");
  }

  @Test
  void aResolverThatChangesALiteralChangesNoOtherRequest() {
    for (int run = 0; run < 2; run++) {
      client.query("{ firstOf(tape: \"BwgJ\") }").hasData("{firstOf: 7}");
    }
  }

  @Test
  void aNullThatSpreadsUpToANamespaceStopsItsLaterMutations() {
    Studio.TAKES.set(0);
    client
        .query("mutation { booth { a: take(songId: 1) { key } b: take(songId: 2) { key } } }")
        .hasErrors("ATONAL at booth.a.key", "CONFLICT at booth.b");
    assertThat(Studio.TAKES).as("one for each front").hasValue(2);
  }

  @Test
  void dataThatIsLostKeepsAnErrorWhateverTheHandlersDo() {
    String query = "{ song(songId: 1) { key } }";
    client
        .using(
            jdbi ->
                StudioSchema.builder(jdbi).errorHandler((error, cause, request) -> null).build())
        .query(query)
        .hasPartialData("{song: null}")
        .hasErrors("ATONAL at song.key")
        .hasMessage("The field has no value");
    client
        .using(
            jdbi ->
                StudioSchema.builder(jdbi)
                    .errorHandler(
                        (error, cause, request) ->
                            GraphQLError.newError()
                                .message("No")
                                .extensions(Map.of("code", "OWN"))
                                .build())
                    .build())
        .query(query)
        .hasErrors("OWN at song.key");
  }

  @Test
  void typeConditionsCannotMultiplyThePlanWithoutEnd() {
    // Each level's choice of type leaves a mark on all levels below: 2^20 selections.
    int levels = 20;
    StringBuilder query = new StringBuilder("{ effect { ...L0 } }");
    for (int i = 0; i < levels; i++) {
      String mark = "next { ".repeat(levels - i) + "__typename" + " }".repeat(levels - i);
      query.append(
          " fragment L%d on Effect { next { ...L%d } ... on Echo { %s } }"
              .formatted(i, i + 1, mark));
    }
    query.append(" fragment L%d on Effect { __typename }".formatted(levels));

    client.query(query.toString()).wasRefused("LIMIT_EXCEEDED").hasMessage("all possible types");
  }

  @Test
  void anEnglishRequestGetsEnglishWhateverTheJvmSpeaks() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMAN);
    ResourceBundle.clearCache(GraphQL.class.getClassLoader());
    try {
      client.execute(Request.of("{ nobody }")).hasMessage("is undefined");
    } finally {
      Locale.setDefault(before);
      ResourceBundle.clearCache(GraphQL.class.getClassLoader());
    }
  }

  @Test
  void aDeadlineMayBeEndless() {
    Limits endless = Limits.defaults().withDeadline(ChronoUnit.FOREVER.getDuration());
    client
        .using(jdbi -> StudioSchema.builder(jdbi).limits(endless).build())
        .query("{ prolific { name } }")
        .hasValues("prolific.name", "Herons");
  }
}
