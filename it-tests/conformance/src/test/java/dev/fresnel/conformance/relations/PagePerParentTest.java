package dev.fresnel.conformance.relations;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class PagePerParentTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  @OnEachDatabase
  void eachParentGetsItsOwnPageAndTotal(Client client) {
    client
        .query(
            "{ authors { bookPages(first: 2, page: 2, order: [{pages: desc}]) { data { title }"
                + " paginatorInfo { total lastPage } } } }")
        .hasData(
            """
            {authors: [
              {bookPages: {data: [{title: 'Tides'}], paginatorInfo: {total: 3, lastPage: 2}}},
              {bookPages: {data: [], paginatorInfo: {total: 2, lastPage: 1}}},
              {bookPages: {data: [], paginatorInfo: {total: 1, lastPage: 1}}},
              {bookPages: {data: [], paginatorInfo: {total: 0, lastPage: 1}}}]}\
            """)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aSimplePageKnowsOfMoreWithoutCounting(Client client) {
    client
        .query(
            "{ authors { bookSlices(first: 2) { data { bookId } paginatorInfo { hasMorePages } } }"
                + " }")
        .hasValues("authors.bookSlices.data.bookId", 1, 2, 4, 5, 6)
        .hasValues("authors.bookSlices.paginatorInfo.hasMorePages", true, false, false, false)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void eachParentGetsItsOwnConnection(Client client) {
    client
        .query(
            "{ authors { bookConnection(last: 2, order: [{title: asc}]) { totalCount nodes { title"
                + " } pageInfo { hasPreviousPage } } } }")
        .hasValues(
            "authors.bookConnection.nodes.title", "Reefs", "Tides", "Fjords", "Moors", "Caves")
        .hasValues("authors.bookConnection.totalCount", 3, 2, 1, 0)
        .hasValues("authors.bookConnection.pageInfo.hasPreviousPage", true, false, false, false)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void parentsThatShareAChildEachGetAFullPage(Client client) {
    client
        .query(
            "{ tags { books(first: 2, order: [{pages: desc}]) { data { title tagging { weight } } }"
                + " } }")
        .hasValues("tags.books.data.title", "Fjords", "Fjords", "Dunes", "Fjords", "Reefs")
        .hasValues("tags.books.data.tagging.weight", 4, 7, 9, 1, 3)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aThroughRelationIsFilteredSortedAndPaged(Client client) {
    client
        .query(
            """
            { authors {
                chapters(first: 1, where: {heading: {notEqual: "Bog"}}, order: [{heading: asc}]) {
                  data { heading } paginatorInfo { total } } } }\
            """)
        .hasValues("authors.chapters.data.heading", "Coral", "Heath")
        .hasValues("authors.chapters.paginatorInfo.total", 3, 2, 0, 0)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aRepeatedQueryKeepsItsLiteralsAndForgetsEarlierVariables(Client client) {
    String query =
        "query($page: Int) { authors { bookPages(first: 2, page: $page, order: [{title: asc}]) {"
            + " data { title } } } }";
    String titles = "authors.bookPages.data.title";

    client.query(query, "{page: 2}").hasValues(titles, "Tides");
    client.query(query, "{}").hasValues(titles, "Dunes", "Reefs", "Fjords", "Moors", "Caves");
    client.query(query, "{page: 2}").hasValues(titles, "Tides");
  }

  @OnEachDatabase
  void aCursorWalksACompositeKey(Client client) {
    String query =
        "query($id: ID!, $after: String) { patron(patronId: $id) { bookmarks(first: 2, after:"
            + " $after) { nodes { heading } pageInfo { endCursor } } } }";
    Answer first =
        client
            .query(query, "{id: '%s'}".formatted(LibraryRows.PIA))
            .hasValues("patron.bookmarks.nodes.heading", "Flow", "Heath");

    client
        .query(
            query,
            "{id: '%s', after: %s}"
                .formatted(LibraryRows.PIA, first.at("patron.bookmarks.pageInfo.endCursor")))
        .hasValues("patron.bookmarks.nodes.heading", "Mist");
  }

  @OnEachDatabase
  void theLimitIsAppliedInSql(Database database) {
    Client client = LIBRARY.fresh(database);
    client
        .sandbox()
        .insert(
            "book",
            IntStream.range(100, 500)
                .mapToObj(id -> Arrays.asList(id, id % 4 + 1, "Filler", 1, null, null))
                .toList());

    for (String field :
        List.of(
            "bookPages(first: 2, page: 9) { data",
            "bookSlices(first: 2) { data",
            "bookConnection(last: 2) { nodes")) {
      // Four authors, each with a page and the one row that tells whether there is more.
      client
          .query("{ authors { " + field + " { title } } } }")
          .hasNoErrors()
          .readAtMost(4 + 4 * 3)
          .tookAtMost(2);
    }
  }
}
