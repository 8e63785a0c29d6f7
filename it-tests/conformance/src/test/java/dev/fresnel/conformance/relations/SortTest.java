package dev.fresnel.conformance.relations;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

class SortTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  private static void books(Client client, String order, Object... ids) {
    client
        .query("{ books(order: " + order + ") { bookId } }")
        .hasValues("books.bookId", ids)
        .tookAtMost(1);
  }

  private static void authors(Client client, String order, Object... names) {
    client
        .query("{ authors(order: " + order + ") { name } }")
        .hasValues("authors.name", names)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void theKeyIsTheOrderWhenNoneIsGiven(Client client) {
    books(client, "[]", 1, 2, 3, 4, 5, 6, 7);
    books(client, "null", 1, 2, 3, 4, 5, 6, 7);
    client
        .query("{ chapters { heading } }")
        .hasValues("chapters.heading", "Ebb", "Flow", "Coral", "Heath", "Bog", "Mist");
  }

  @OnEachDatabase
  void nullIsTheLargestValueAndTheKeyAscendsInTies(Client client) {
    books(client, "[{published: asc}]", 4, 5, 1, 3, 2, 7, 6);
    books(client, "[{published: desc}]", 6, 7, 2, 3, 1, 4, 5);
  }

  @OnEachDatabase
  void aClauseMayPlaceItsNulls(Client client) {
    books(client, "[{nullsFirst: {price: asc}}]", 3, 6, 4, 5, 1, 2, 7);
    books(client, "[{nullsLast: {price: desc}}]", 7, 2, 1, 5, 4, 3, 6);
    books(client, "[{nullsFirst: {author: {name: asc}}}]", 7, 1, 2, 3, 4, 5, 6);
  }

  @OnEachDatabase
  void laterClausesBreakTheTiesOfEarlierOnes(Client client) {
    books(client, "[{authorId: desc}, {pages: desc}]", 7, 6, 5, 4, 2, 3, 1);
    books(client, "[{pages: asc}, {pages: desc}]", 4, 1, 6, 3, 2, 5, 7);
  }

  @OnEachDatabase
  void anOptionalRelationSortsWithoutDroppingRows(Client client) {
    books(client, "[{author: {name: desc}}]", 7, 6, 4, 5, 1, 2, 3);
    books(client, "[{author: {mentor: {name: asc}}}]", 4, 5, 6, 1, 2, 3, 7);
    books(client, "[{authorProfile: {city: desc}}]", 6, 7, 4, 5, 1, 2, 3);
    authors(client, "[{profile: {city: asc}}]", "Ada", "Ben", "Dee", "Cy");
    client
        .query("{ notes(order: [{chapter: {heading: asc}}]) { noteId } }")
        .hasValues("notes.noteId", 2, 1, 3, 4);
  }

  @OnEachDatabase
  void theLatestOfManySortsByThatOneRow(Client client) {
    authors(client, "[{latestBook: {pages: asc}}]", "Ben", "Cy", "Ada", "Dee");
  }

  @OnEachDatabase
  void aToManyRelationSortsByItsLeastValueUpAndItsGreatestDown(Client client) {
    authors(client, "[{books: {pages: asc}}]", "Ben", "Ada", "Cy", "Dee");
    authors(client, "[{books: {pages: desc}}]", "Dee", "Ben", "Ada", "Cy");
    authors(client, "[{chapters: {heading: asc}}]", "Ben", "Ada", "Cy", "Dee");
    books(client, "[{tags: {slug: asc}}]", 5, 3, 4, 1, 2, 6, 7);
  }

  @OnEachDatabase
  void aToManyRelationSortsByTheExtremeOrTheCountThatIsNamed(Client client) {
    authors(client, "[{books: {greatest: {pages: asc}}}]", "Cy", "Ada", "Ben", "Dee");
    authors(client, "[{books: {least: {pages: desc}}}]", "Dee", "Cy", "Ada", "Ben");
    authors(client, "[{books: {count: asc}}]", "Dee", "Cy", "Ben", "Ada");
    authors(client, "[{tags: {count: desc}}]", "Ben", "Ada", "Cy", "Dee");
  }

  @OnEachDatabase
  void aDeclaredOrderHoldsUntilTheClientGivesOne(Client client) {
    client
        .query(
            "{ a: shelf { data { bookId } } b: shelf(order: [{price: desc}]) { data { bookId } } }")
        .hasValues("a.data.bookId", 6, 5, 4, 2, 3, 1, 7)
        .hasValues("b.data.bookId", 3, 6, 7, 2, 1, 5, 4);
    client
        .query(
            "{ authors { a: newestBooks { bookId } b: newestBooks(order: [{authorId: asc}]) {"
                + " bookId } } }")
        .hasValues("authors.a.bookId", 2, 3, 1, 5, 4, 6)
        .hasValues("authors.b.bookId", 1, 2, 3, 4, 5, 6);
  }

  @OnEachDatabase
  void randomOrderShufflesWithoutLosingRows(Client client) {
    Request request = Request.of("{ shelf(order: [{random: yes}]) { data { bookId } } }");

    // Eight equal draws from 5,040 orders do not happen by chance.
    assertThat(
            Stream.generate(() -> client.execute(request).values("shelf.data.bookId"))
                .limit(8)
                .distinct())
        .hasSizeGreaterThan(1)
        .allSatisfy(
            ids -> assertThat(ids).containsExactlyInAnyOrder("1", "2", "3", "4", "5", "6", "7"));
  }

  @OnEachDatabase(H2)
  void randomOrderIsOnlyWhereItIsEnabled(Client client) {
    client.query("{ books(order: [{random: yes}]) { bookId } }").wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase(H2)
  void aClauseNamesExactlyOneField(Client client) {
    client
        .query("{ books(order: [{title: asc, pages: asc}]) { bookId } }")
        .hasError("BAD_USER_INPUT")
        .tookAtMost(0);
    client.query("{ books(order: [{}]) { bookId } }").hasError("BAD_USER_INPUT").tookAtMost(0);
  }
}
