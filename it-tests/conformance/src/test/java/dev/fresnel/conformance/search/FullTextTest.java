package dev.fresnel.conformance.search;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FullTextTest {
  @RegisterExtension
  static final Fixture PRESS =
      Fixture.of(
          jdbi -> PressSchema.create(jdbi, new Press.Ranking(rankings())),
          """
          CREATE TABLE desk (desk_id INT PRIMARY KEY);
          INSERT INTO desk VALUES (1), (2);
          CREATE TABLE article (article_id INT PRIMARY KEY, desk_id INT NOT NULL, title TEXT NOT NULL, body TEXT);
          INSERT INTO article VALUES
            (1, 1, 'Harbour reopens', 'Ferry traffic resumes after storm damage'),
            (2, 1, 'Storm warning in the bay', NULL),
            (3, 2, 'Ferry fares rise', 'Harbour board blames fuel'),
            (4, 2, 'Chess final', 'Quiet storm over board seven');
          [POSTGRES] CREATE INDEX article_words ON article
            USING gin (to_tsvector('simple', coalesce(title, '') || ' ' || coalesce(body, '')));
          [MARIADB] CREATE FULLTEXT INDEX article_words ON article (title, body);
          """);

  private static Answer search(Client client, String text) {
    return client.query(
        Request.of("query($t: String!) { search(text: $t) { data { articleId } } }")
            .withVariables(Map.of("t", text)));
  }

  @OnEachDatabase
  void aRowMustHoldAllWordsInAnyOfTheColumnsOrderAndCase(Client client) {
    search(client, "storm").hasValues("search.data.articleId", 1, 2, 4).tookAtMost(1);
    search(client, "  FERRY harbour ").hasValues("search.data.articleId", 1, 3);
    search(client, "storm fuel").hasValues("search.data.articleId");
  }

  @OnEachDatabase
  void punctuationIsNoQuerySyntax(Client client) {
    for (String text :
        List.of(
            "storm -ferry",
            "+storm ferry*",
            "\"storm\" & (ferry",
            "storm' | ferry:",
            "storm % ferry @")) {
      search(client, text).hasValues("search.data.articleId", 1);
    }
  }

  @OnEachDatabase
  void blankTextKeepsAllRowsAndPunctuationAloneFindsNone(Client client) {
    search(client, " ").hasValues("search.data.articleId", 1, 2, 3, 4);
    search(client, "+-*").hasValues("search.data.articleId");
  }

  @OnEachDatabase
  void shortAndCommonWordsDoNotHideARow(Client client) {
    search(client, "storm in the bay").hasValues("search.data.articleId", 2);
  }

  @OnEachDatabase(H2)
  void aTextOverTheLimitIsRefused(Client client) {
    search(client, "a".repeat(1001)).hasError("LIMIT_EXCEEDED").tookAtMost(0);
  }

  @OnEachDatabase
  void searchCombinesWithFiltersSortsAndPaging(Client client) {
    client
        .query(
            "{ search(text: \"storm\", where: {articleId: {greaterThan: 1}}, order: [{title: asc}],"
                + " first: 1) { data { title } paginatorInfo { total } } }")
        .has("search", "{data: [{title: 'Chess final'}], paginatorInfo: {total: 2}}")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aRelationIsSearchedInOneBatch(Client client) {
    client
        .query(
            "{ desks { some: articles(text: \"harbour\") { articleId } all: articles { articleId }"
                + " } }")
        .hasValues("desks.some.articleId", 1, 3)
        .hasValues("desks.all.articleId", 1, 2, 3, 4)
        .tookAtMost(3);
  }

  @OnEachDatabase(POSTGRES)
  void aLanguageFindsOtherFormsOfAWord(Client client) {
    client
        .query("{ stemmed(text: \"reopened harbours\") { articleId } }")
        .hasValues("stemmed.articleId", 1);
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void theDatabasesOwnIndexIsUsed(Database database) throws Exception {
    Client client = PRESS.fresh(database);
    client
        .sandbox()
        .insert(
            "article",
            IntStream.range(10, 3000)
                .mapToObj(id -> List.of(id, 1, "Filler", "number" + id))
                .toList())
        .run("[POSTGRES] VACUUM ANALYZE article");

    Executed statement =
        search(client, "chess").hasValues("search.data.articleId", 4).statements().get(0);

    assertThat(client.sandbox().explain("EXPLAIN", statement))
        .containsPattern("Index Scan on article_words|fulltext\\|.*article_words");
  }

  @OnEachDatabase
  void anEnginesRankingIsTheOrderUntilTheClientGivesOne(Client client) {
    client
        .query(
            """
            { a: ranked(text: "gaps") { data { articleId } paginatorInfo { total } }
              b: ranked(text: "gaps", order: [{articleId: desc}]) { data { articleId } }
              c: ranked(text: "all", where: {deskId: {equal: 2}}, first: 1, page: 2) { data { articleId } }
              d: ranked(text: "none") { data { articleId } } }\
            """)
        .hasValues("a.data.articleId", 3, 1, 4)
        .has("a.paginatorInfo.total", "3")
        .hasValues("b.data.articleId", 4, 3, 1)
        .hasValues("c.data.articleId", 3)
        .hasValues("d.data.articleId");
  }

  @OnEachDatabase
  void cursorsWalkAnEnginesRanking(Client client) {
    String query =
        "query($c: String) { rankedFeed(text: \"all\", first: 2, after: $c) { nodes { articleId"
            + " } pageInfo { endCursor } } }";
    Answer first = client.query(query).hasValues("rankedFeed.nodes.articleId", 4, 1);

    client
        .query(query, "{c: " + first.at("rankedFeed.pageInfo.endCursor") + "}")
        .hasValues("rankedFeed.nodes.articleId", 3, 2);
  }

  @OnEachDatabase
  void anEngineMayRankTenThousandKeys(Client client) {
    client
        .query("{ ranked(text: \"many\") { data { articleId } } }")
        .hasValues("ranked.data.articleId", 4, 3, 2, 1);
    String query =
        "query($a: String, $b: String) { rankedFeed(text: \"many\", after: $a, before: $b) { nodes { articleId } pageInfo { a: startCursor b: endCursor } } }";
    client
        .query(query, client.query(query).at("rankedFeed.pageInfo").toString())
        .hasValues("rankedFeed.nodes.articleId", 3, 2);
  }

  private static Map<String, List<Integer>> rankings() {
    return Map.of(
        "gaps",
        List.of(3, 99, 1, 4, 3),
        "all",
        List.of(4, 1, 3, 2),
        "none",
        List.of(),
        "many",
        IntStream.range(0, 10_000).mapToObj(i -> 10_000 - i).toList());
  }

  @Test
  void theTextHasALimit() {
    Client client = PRESS.on(Database.H2);
    String text = "storm" + " ".repeat(995);
    search(client, text).hasValues("search.data.articleId", 1, 2, 4);
    search(client, text + " ").hasError("LIMIT_EXCEEDED").hasMessage("searchLength");
    Limits longer = Limits.defaults().withSearchLength(1_001);
    search(
            client.using(
                jdbi ->
                    PressSchema.builder(jdbi, new Press.Ranking(rankings()))
                        .limits(longer)
                        .build()),
            text + " ")
        .hasNoErrors();
  }
}
