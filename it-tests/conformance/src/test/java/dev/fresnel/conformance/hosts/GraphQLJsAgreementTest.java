package dev.fresnel.conformance.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.runtime.Request;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Requests on which graphql-java alone differs from graphql-js 16. */
class GraphQLJsAgreementTest {
  @RegisterExtension static final Fixture STUDIO = Fixture.of(StudioSchema::create, Studio.ROWS);

  private final Client client = STUDIO.on(Database.H2).instrumented();

  @Test
  void aBlockStringHasLineFeedsWhateverTheClientSent() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String query =
          "{ notes(json: \"\"\"\n  a\n \n  \n    \n   b\\r\n\"\"\") }".replace("\n", end);
      client.query(query).hasValues("notes", "a\n\n\n  \n b\\r");
    }
  }

  @Test
  void anEscapedQuoteDoesNotCloseABlockString() {
    client
        .query("{\n notes(json: \"\"\"a\\\"\"\") }")
        .wasRefused("BAD_USER_INPUT")
        .hasMessage("line 2 is not closed");
  }

  @Test
  void operationsFragmentsAndVariablesMayHaveDescriptions() {
    client
        .query(
"""
\"""
Adds up.
\""" # comment
query Sum("A text" $a: JSON = "kept" $b: Int! = 2 "A beat", $c: Int! = 3) { notes(json: $a) ...F }
"The sum" fragment F on Query { sum(beats: [$b, $c]) __type(name: "Echo") { name } }""")
        .hasData("{notes: 'kept', sum: 5, __type: {name: 'Echo'}}");
    client.query("\"Who\" query { sum(beats: 1) }").hasData("{sum: 1}");
    client.query("\"Who\" { sum(beats: 1) }").wasRefused("BAD_USER_INPUT");
  }

  @Test
  void aCarriageReturnEndsALineInErrorLocations() {
    assertThat(client.query("{\rwho\r\nnobody }").json()).contains("\"line\":3,\"column\":1");
  }

  @Test
  void severalTypesCanBeLookedUpInOneQuery() {
    client
        .query(
            """
            { a: __type(name: "Echo") { ...Names } b: __type(name: "Master") { ...Names } }
            fragment Names on __Type { fields { name } }""")
        .hasData("{a: {fields: [{name: 'next'}]}, b: {fields: [{name: 'vault'}]}}");
  }

  @Test
  void introspectionListsNestTwiceButNotThreeTimes() {
    String query = "{ __type(name: \"Echo\") { fields { type { fields { %s } } } } }";
    client.query(query.formatted("name")).hasValues("__type.fields.type.fields.name", "next");
    client.query(query.formatted("type { fields { name } }")).wasRefused("LIMIT_EXCEEDED");
  }

  @Test
  void anIdIsAStringOrAWholeNumber() {
    String query = "query($id: ID!) { song(songId: $id) { songId } }";
    for (String id : List.of("2", "'2'", "2.0", "0.2e1")) {
      client.query(query, "{id: " + id + "}").hasValues("song.songId", 2);
    }
    for (String id : List.of("2.5", "true", "[2]", "{a: 2}")) {
      client
          .query(query, "{id: " + id + "}")
          .wasRefused("BAD_USER_INPUT")
          .hasMessage("'id'", "a string or an integer");
    }
  }

  @Test
  void aWrongLiteralIsShownAsTheClientWroteIt() {
    for (String literal : List.of("\"x\"", "1.5", "RED", "{a: [1, true, null], b: {}}")) {
      for (String query :
          List.of("{ sum(beats: [%s]) }", "query($n: Int = %s) { sum(beats: [$n]) }")) {
        Request request = Request.of(query.formatted(literal));
        assertThat(client.query(request).wasRefused("BAD_USER_INPUT").hasMessage(literal).json())
            .doesNotContain("Value{", "AST");
      }
    }
  }
}
