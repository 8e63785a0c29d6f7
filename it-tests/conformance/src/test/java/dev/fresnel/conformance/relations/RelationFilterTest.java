package dev.fresnel.conformance.relations;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

class RelationFilterTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  private static void authors(Client client, String where, Object... names) {
    client
        .query("{ authors(where: " + where + ") { name } }")
        .hasValues("authors.name", names)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void whereAloneMeansAtLeastOneAndRepeatsNoParent(Client client) {
    authors(client, "{books: {where: {pages: {greaterThan: 10}}}}", "Ada", "Ben", "Cy");
    client
        .query(
            "{ tag(slug: \"land\") { books(first: 2, where: {chapters: {exists: true}}) { data {"
                + " title } paginatorInfo { total } } } }")
        .has("tag.books", "{data: [{title: 'Moors'}], paginatorInfo: {total: 1}}");
  }

  @OnEachDatabase
  void theConditionsOfOneWhereHoldForTheSameRow(Client client) {
    authors(client, "{books: {where: {title: {equal: \"Tides\"}, pages: {equal: 300}}}}");
    authors(
        client,
        "{allOf: [{books: {where: {title: {equal: \"Tides\"}}}}, {books: {where: {pages: {equal:"
            + " 300}}}}]}",
        "Ada");
  }

  @OnEachDatabase
  void existsAndNotExistsMeanWhatTheySay(Client client) {
    authors(client, "{books: {exists: true}}", "Ada", "Ben", "Cy");
    authors(client, "{books: {exists: false}}", "Dee");
    authors(client, "{books: {notExists: true}}", "Dee");
    authors(client, "{books: {notExists: false}}", "Ada", "Ben", "Cy");
    authors(client, "{books: {where: {pages: {greaterThan: 250}}, notExists: true}}", "Cy", "Dee");
  }

  @OnEachDatabase
  void countMeansWhatItSaysDownToZero(Client client) {
    authors(client, "{books: {count: {between: {min: 2, max: 2}}}}", "Ben");
    authors(client, "{books: {count: {between: {min: 0, max: 1}}}}", "Cy", "Dee");
    authors(client, "{books: {count: {notIn: [1, 3]}}}", "Ben", "Dee");
    authors(
        client,
        "{books: {where: {pages: {greaterThan: 150}}, count: {lessThan: 2}}}",
        "Ben",
        "Cy",
        "Dee");
  }

  @OnEachDatabase
  void notOfARelationKeepsTheRowsWithoutOne(Client client) {
    authors(client, "{not: {mentor: {where: {name: {equal: \"Ada\"}}}}}", "Ada", "Dee");
  }

  @OnEachDatabase
  void aSelfRelationReadsTheRightRowAtEachDepth(Client client) {
    authors(client, "{mentor: {where: {mentor: {where: {name: {equal: \"Ada\"}}}}}}", "Dee");
    authors(client, "{pupils: {where: {pupils: {exists: true}}}}", "Ada");
    authors(client, "{mentor: {where: {pupils: {where: {name: {equal: \"Cy\"}}}}}}", "Ben", "Cy");
  }

  @OnEachDatabase
  void theLatestOfManyIsFilteredAsThatOneRow(Client client) {
    authors(client, "{latestBook: {where: {title: {in: [\"Tides\", \"Moors\"]}}}}", "Ben");
    authors(client, "{latestBook: {count: {equal: 1}}}", "Ada", "Ben", "Cy");
  }

  @OnEachDatabase
  void everyKindOfRelationFiltersToAnyDepth(Client client) {
    authors(client, "{profile: {notExists: true}}", "Cy");
    authors(client, "{tags: {count: {equal: 2}}}", "Ada");
    authors(client, "{chapters: {where: {heading: {equal: \"Bog\"}}}}", "Ben");
    authors(client, "{books: {where: {tags: {where: {slug: {equal: \"cold\"}}}}}}", "Ben");
    authors(
        client, "{books: {where: {authorProfile: {where: {city: {equal: \"Accra\"}}}}}}", "Ada");
    authors(
        client,
        "{books: {where: {chapters: {where: {notes: {where: {patron: {where: {bookmarks: {count:"
            + " {equal: 3}}}}}}}}}}}",
        "Ada");
  }
}
