package dev.fresnel.conformance.resolvers.code;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.resolvers.code.Shop.Archive;
import dev.fresnel.conformance.resolvers.code.Shop.Warehouse;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ResultsTest {
  @RegisterExtension
  static final Fixture SHOP =
      Fixture.of(jdbi -> ShopSchema.create(jdbi, new Archive(jdbi), new Warehouse()), Shop.ROWS);

  @OnEachDatabase
  void recordsFromTheUsersSqlGoOnBatching(Client client) {
    client
        .query("{ bySql(atLeast: 200) { title author { name books { title } } } }")
        .hasValues("bySql.title", "Cedar", "Birch", "Dogwood")
        .hasValues("bySql.author.name", "Bo", "Ann", "Ann")
        .has("bySql.0.author.books", "[{title: 'Cedar'}]")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void recordsInOptionalsAndFuturesGoOnBatching(Client client) {
    client
        .query("{ authors { longest { title sequel { title } } } }")
        .hasData(
            "{authors: [{longest: {title: 'Dogwood', sequel: null}}, {longest: {title: 'Cedar',"
                + " sequel: {title: 'Birch'}}}, {longest: null}]}")
        .tookAtMost(3);
    client
        .query("{ books { writer { bookCount } } }")
        .hasValues("books.writer.bookCount", 3, 3, 1, 3)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void recordsInsideAPlainUnionGoOnBatchingAndKeepTheirOwnValues(Client client) {
    client
        .query("{ suggestions { ... on Pick { book { label } } ... on Apology { text } } }")
        .hasData(
            "{suggestions: [{book: {label: 'Bo: Draft'}}, {text: 'no more'}, {book: {label: 'Ann:"
                + " Notes'}}]}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void setsAndNestedListsAreLists(Client client) {
    client
        .query("{ genres panels { bookCount } }")
        .hasData(
            "{genres: ['essay', 'verse'], panels: [[{bookCount: 3}, {bookCount: 0}], [],"
                + " [{bookCount: 1}]]}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aTypedQueryKeepsItsOrderAndGainsFiltersAndCursors(Client client) {
    String query =
        """
        query($after: String) {
          wished(wish: {lengths: [{min: 50, max: 150}, {min: 250}]},
                 where: {title: {notEqual: "Birch"}}, first: 1, after: $after) {
            nodes { title } totalCount pageInfo { endCursor } } }
        """;
    Answer first =
        client
            .query(query)
            .hasValues("wished.nodes.title", "Dogwood")
            .has("wished.totalCount", "2")
            .tookAtMost(2)
            .readAtMost(3);
    client
        .query(query, "{after: " + first.at("wished.pageInfo.endCursor") + "}")
        .hasValues("wished.nodes.title", "Ash");
  }

  @OnEachDatabase
  void aClientsOrderReplacesThatOfATypedQuery(Client client) {
    client
        .query(
            "{ wished(wish: {lengths: [{min: 0}]}, order: [{author: {name: desc}}]) { nodes {"
                + " bookId } } }")
        .hasValues("wished.nodes.bookId", 3, 1, 2, 4)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aTypedQueryForEachParentIsOneStatement(Client client) {
    client
        .query(
            """
            { authors { longerThan(pages: 150, order: [{pages: desc}], first: 1) {
                data { title author { name } } paginatorInfo { total } } } }
            """)
        .hasValues("authors.longerThan.data.title", "Dogwood", "Cedar")
        .hasValues("authors.longerThan.paginatorInfo.total", 2, 1, 0)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void typedQueriesOfHundredsOfParentsAreBatched(Database database) {
    Client client = SHOP.fresh(database);
    client
        .sandbox()
        .insert("author", IntStream.range(10, 460).mapToObj(i -> List.of(i, "n" + i, "e")).toList())
        .run("INSERT INTO book VALUES (5, 'Elm', 500, 459, NULL);");
    client
        .query("{ authors { longerThan(pages: 350) { data { title } } } }")
        .hasValues("authors.longerThan.data.title", "Dogwood", "Elm")
        .has("authors.452.longerThan.data", "[{title: 'Elm'}]")
        .tookAtMost(database == Database.H2 ? 11 : 3);
  }

  @OnEachDatabase
  void aReturnedListIsPagedByNumber(Client client) {
    client
        .query(
            "{ invented(first: 2, page: 2) { data { name bookCount } paginatorInfo { total lastPage"
                + " firstItem hasMorePages } } }")
        .hasData(
            "{invented: {data: [{name: 'n3', bookCount: 0}, {name: 'n4', bookCount: 0}],"
                + " paginatorInfo: {total: 5, lastPage: 3, firstItem: 3, hasMorePages: true}}}")
        .tookAtMost(1);
    client
        .query("{ invented(first: 2, page: 9) { data { name } } }")
        .hasData("{invented: {data: []}}");
    client
        .query(
            "{ authors { backwards(first: 2) { data { title } paginatorInfo { hasMorePages } } } }")
        .hasValues("authors.backwards.data.title", "Dogwood", "Birch", "Cedar")
        .hasValues("authors.backwards.paginatorInfo.hasMorePages", true, false, false)
        .tookAtMost(2);
  }

  @OnEachDatabase(Database.H2)
  void aReturnedListIsPagedByCursor(Client client) {
    JsonNode third =
        client
            .query("{ inventedFeed(first: 3) { pageInfo { endCursor } } }")
            .at("inventedFeed.pageInfo.endCursor");
    client
        .query(
            "query($at: String) { a: inventedFeed(after: $at) { nodes { name } totalCount } b:"
                + " inventedFeed(last: 1, before: $at) { nodes { name } } }",
            "{at: " + third + "}")
        .hasData(
            "{a: {nodes: [{name: 'n4'}, {name: 'n5'}], totalCount: 5}, b: {nodes: [{name:"
                + " 'n2'}]}}");
    client
        .query("{ inventedFeed(after: \"nonsense\") { nodes { name } } }")
        .hasErrors("BAD_USER_INPUT at inventedFeed");
  }
}
