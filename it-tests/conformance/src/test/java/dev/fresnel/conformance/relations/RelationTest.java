package dev.fresnel.conformance.relations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.RegisterExtension;

class RelationTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  @OnEachDatabase
  void belongsToIsNullWhereTheForeignKeyIs(Client client) {
    client
        .query("{ books { author { name } } }")
        .hasValues("books.author.name", "Ada", "Ada", "Ada", "Ben", "Ben", "Cy", null)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void hasManyIsInKeyOrderAndEmptyWithoutChildren(Client client) {
    client
        .query("{ authors { books { bookId } } }")
        .hasData(
            """
            {authors: [
              {books: [{bookId: '1'}, {bookId: '2'}, {bookId: '3'}]},
              {books: [{bookId: '4'}, {bookId: '5'}]},
              {books: [{bookId: '6'}]},
              {books: []}]}\
            """)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void hasOneIsNullWithoutAChild(Client client) {
    client
        .query("{ authors { profile { city } } }")
        .hasValues("authors.profile.city", "Accra", "Bergen", null, "Delhi")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void theLatestOfManyIsPickedInSqlAndTheKeyBreaksATie(Client client) {
    client
        .query("{ authors { latestBook { title } } }")
        .hasValues("authors.latestBook.title", "Reefs", "Moors", "Caves", null)
        .tookAtMost(2)
        .readAtMost(4 + 3);
  }

  @OnEachDatabase
  void aSelfRelationGoesBothWays(Client client) {
    client
        .query(
            "{ author(authorId: 2) { mentor { name mentor { name } pupils { name } } pupils { name"
                + " } } }")
        .hasData(
            """
            {author: {
              mentor: {name: 'Ada', mentor: null, pupils: [{name: 'Ben'}, {name: 'Cy'}]},
              pupils: [{name: 'Dee'}]}}\
            """);
  }

  @OnEachDatabase
  void manyToManyGoesThroughItsLinkTable(Client client) {
    client
        .query("{ books { tags { slug } } }")
        .hasValues("books.tags.slug", "sea", "sea", "land", "land", "cold", "land", "sea")
        .has("books.5.tags", "[]")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aSharedChildHasTheLinkRowOfEachParentWithoutAnotherStatement(Client client) {
    client
        .query(
            "{ tags { books(where: {pages: {greaterThan: 400}}) { data { title tagging { slug"
                + " weight } } } } }")
        .hasValues("tags.books.data.title", "Fjords", "Fjords", "Fjords")
        .hasValues("tags.books.data.tagging.slug", "cold", "land", "sea")
        .hasValues("tags.books.data.tagging.weight", 4, 7, 1)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void theLinkRowIsNullForARowThatCameAnotherWay(Client client) {
    client
        .query("{ book(bookId: 5) { tagging { weight } } }")
        .hasData("{book: {tagging: null}}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void hasOneThroughFollowsItsChainInOneStatement(Client client) {
    client
        .query("{ books { authorProfile { city } } }")
        .hasValues(
            "books.authorProfile.city", "Accra", "Accra", "Accra", "Bergen", "Bergen", null, null)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void hasManyThroughGivesEachRowOnce(Client client) {
    client
        .query("{ authors { tags { slug } tagCount } }")
        .hasValues("authors.tags.slug", "land", "sea", "cold", "land", "sea")
        .hasValues("authors.tagCount", 2, 3, 0, 0)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aCompositeKeyFindsARow(Client client) {
    client
        .query(
            "{ a: chapter(bookId: 1, position: 2) { heading } b: chapter(bookId: 2, position: 2) {"
                + " heading } }")
        .hasData("{a: {heading: 'Flow'}, b: null}");
  }

  @OnEachDatabase
  void aCompositeForeignKeyMatchesOnAllOfItsParts(Client client) {
    client
        .query("{ notes { chapter { heading } } }")
        .hasValues("notes.chapter.heading", "Flow", "Coral", "Flow", null)
        .tookAtMost(2)
        .readAtMost(4 + 2);
    client
        .query("{ chapters { noteCount notes { noteId } patrons { name } } }")
        .hasValues("chapters.noteCount", 0, 2, 1, 0, 0, 0)
        .hasValues("chapters.notes.noteId", 1, 3, 2)
        .hasValues("chapters.patrons.name", "Pia", "Quin", "Pia", "Pia")
        .tookAtMost(4);
  }

  @OnEachDatabase
  void uuidAndTextKeysServeAsIntegersDo(Client client) {
    client
        .query(
            "{ patron(patronId: \""
                + LibraryRows.QUIN
                + "\") { notes { noteId patron { patronId } } } }")
        .hasValues("patron.notes.noteId", 2, 3)
        .hasValues("patron.notes.patron.patronId", LibraryRows.QUIN, LibraryRows.QUIN)
        .tookAtMost(3);
    client
        .query("{ tag(slug: \"cold\") { books { data { title } } } }")
        .hasValues("tag.books.data.title", "Fjords");
  }

  @OnEachDatabase
  void aKeyThatDoesNotFitItsColumnIsTheClientsError(Client client) {
    for (String field :
        List.of(
            "book(bookId: \"abc\")",
            "book(bookId: \"1.5\")",
            "book(bookId: \"\")",
            "book(bookId: 99999999999)",
            "patron(patronId: 7)",
            "books(where: {authorId: {in: [1, \"x\"]}})")) {
      client.query("{ " + field + " { __typename } }").hasError("BAD_USER_INPUT").tookAtMost(0);
    }
  }

  @OnEachDatabase
  void aRelationTakesFiltersSortsAndArguments(Client client) {
    client
        .query(
            """
            { authors {
                books(where: {pages: {greaterThan: 100}}, order: [{title: asc}]) { title }
                longBooks(over: 299) { title } } }\
            """)
        .hasValues("authors.books.title", "Dunes", "Reefs", "Fjords", "Caves")
        .hasValues("authors.longBooks.title", "Reefs", "Fjords")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void twoAliasesWithDifferentArgumentsShareNothing(Client client) {
    client
        .query(
            """
            { authors {
                thin: books(where: {pages: {lessThan: 101}}) { title }
                thick: books(where: {pages: {greaterThan: 299}}) { title }
                one: bookPages(first: 1) { data { title } }
                two: bookPages(first: 1, page: 2) { data { title } } } }\
            """)
        .hasValues("authors.thin.title", "Tides", "Moors")
        .hasValues("authors.thick.title", "Reefs", "Fjords")
        .hasValues("authors.one.data.title", "Tides", "Moors", "Caves")
        .hasValues("authors.two.data.title", "Reefs", "Fjords")
        .tookAtMost(5);
  }

  @OnEachDatabase
  void eachLevelTakesOneStatement(Client client) {
    client
        .query("{ authors { books { chapters { notes { patron { name } } } } } }")
        .hasValues("authors.books.chapters.notes.patron.name", "Pia", "Quin", "Quin")
        .tookAtMost(5);
  }

  @OnEachDatabase
  void aLevelWithoutParentsTakesNoStatement(Client client) {
    client
        .query("{ author(authorId: 4) { books { chapters { heading } author { name } } } }")
        .hasData("{author: {books: []}}")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void onlyTheNeededColumnsAreSelected(Client client) {
    assertThat(
            client
                .query("{ authors { books { title } } }")
                .hasNoErrors()
                .sql()
                .toLowerCase(Locale.ROOT))
        .contains("title")
        .doesNotContain("price", "pages", "published", "name", "mentor", "*");
  }

  @OnEachDatabase
  void aStaticMethodReadsOnlyWhatItNames(Client client) {
    Answer answer =
        client
            .query("{ books(where: {bookId: {in: [1, 4, 7]}}) { label } }")
            .hasValues("books.label", "Ada: Tides", "Ben: Moors", "Anonymous: Atlas")
            .tookAtMost(2);

    assertThat(answer.sql().toLowerCase(Locale.ROOT)).doesNotContain("price", "pages", "mentor");
  }

  @OnEachDatabase
  void anInstanceMethodGetsItsWholeRow(Client client) {
    client
        .query("{ books { thick } }")
        .hasValues("books.thick", false, true, false, false, true, false, true)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void explainGivesTheStatementsThatRun(Client client) {
    Request request = Request.of("{ authors { books { title } } }");

    assertThat(client.api().explain(request))
        .hasSize(2)
        .isEqualTo(client.execute(request).statements().stream().map(Executed::sql).toList());
  }
}
