package dev.fresnel.conformance.relations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the default limits allow, each database must be able to run. */
class LargeQuestionTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  private static Answer books(Client client, Object where) {
    return client.query(
        Request.of("query($w: BookWhere) { books(where: $w) { bookId } }")
            .withVariables(Map.of("w", where)));
  }

  @OnEachDatabase
  void aFilterMayHaveHundredsOfAlternatives(Client client) {
    List<?> each =
        IntStream.range(300, 1290)
            .mapToObj(pages -> Map.of("pages", Map.of("equal", pages)))
            .toList();

    books(client, Map.of("anyOf", each)).hasValues("books.bookId", 2, 5, 7);
  }

  @OnEachDatabase
  void manyShortListsTogetherMayPassTheBindLimit(Client client) {
    List<?> each =
        IntStream.range(0, 900)
            .mapToObj(
                i ->
                    Map.of(
                        "pages",
                        Map.of(
                            "in",
                            IntStream.range(0, 400).mapToObj(j -> 300 + i * 400 + j).toList())))
            .toList();

    assertThat(books(client, Map.of("anyOf", each)).json()).doesNotContain("INTERNAL_SERVER_ERROR");
  }

  @OnEachDatabase
  void aFilterMayGoThroughManyRelations(Client client) {
    String where =
        "{books: {where: {author: {where: ".repeat(9)
            + "{name: {equal: \"Cy\"}}"
            + "}}}}".repeat(9);

    client.query("{ authors(where: " + where + ") { name } }").hasValues("authors.name", "Cy");
  }

  @OnEachDatabase
  void aSortMayGoThroughManyRelations(Client client) {
    String order = "{latestBook: {author: ".repeat(4) + "{name: desc}" + "}}".repeat(4);

    client
        .query("{ authors(order: [" + order + "]) { name } }")
        .hasValues("authors.name", "Dee", "Cy", "Ben", "Ada");
  }

  @OnEachDatabase
  void aCursorMayHoldSixteenClauses(Client client) {
    String order =
        "{author: {mentor: {name: asc}}}, {author: {debut: desc}}, {authorProfile: {city: asc}}, "
                .repeat(5)
            + "{published: desc}";
    String query =
        "query($c: String) { author(authorId: 1) { bookConnection(first: 1, after: $c, order: ["
            + order
            + "]) { nodes { bookId } pageInfo { c: endCursor } } } }";

    Answer first = client.query(query).hasValues("author.bookConnection.nodes.bookId", 2);
    client
        .query(query, first.at("author.bookConnection.pageInfo").toString())
        .hasValues("author.bookConnection.nodes.bookId", 3);
  }
}
