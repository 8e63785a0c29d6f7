package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** {@code @defer}, in the format of {@code deferSpec=20220824}. */
class DeferTest extends TownTest {
  private static Client town(Database database) {
    Client client = TOWN.fresh(database);
    client
        .sandbox()
        .run(
            """
            INSERT INTO notice VALUES (1, 1, 'a', NULL, 'x'), (2, 2, 'b', NULL, 'y');
            INSERT INTO letter VALUES (1, 1, 'ann', 'hers'), (2, 1, 'bo', 'his');
            """);
    return client;
  }

  private static List<JsonNode> parts(Client client, Request request) {
    Inbox inbox = Inbox.direct(client.api(), request, Long.MAX_VALUE);
    return Stream.generate(inbox::next).takeWhile(JsonNode::isObject).toList();
  }

  private static List<JsonNode> json(String... texts) {
    return Stream.of(texts).map(Jsons::tree).toList();
  }

  @OnEachDatabase
  void aFragmentFollowsForAllItsObjectsInOnePartAndOneStatement(Database database) {
    Client client = town(database);
    Request request =
        Request.of("{ notices { text ... @defer(label: \"b\") { board { name } } } }");

    assertThat(parts(client, request))
        .isEqualTo(
            json(
                "{data: {notices: [{text: 'a'}, {text: 'b'}]}, hasNext: true}",
                """
                {incremental: [
                  {data: {board: {name: 'Hall'}}, path: ['notices', 0], label: 'b'},
                  {data: {board: {name: 'Inn'}}, path: ['notices', 1], label: 'b'}], hasNext: false}
                """));
    assertThat(client.sandbox().drainStatements()).hasSize(2);
    assertThat(client.sandbox().openConnections()).isZero();
  }

  @Test
  void nestedFragmentsFollowTheirParentsUnderTheViewersRules() {
    Request request =
        Request.of(
            """
            { ... @defer { n: notice(noticeId: 1) { board { name ...Mail @defer } } } }
            fragment Mail on Board { letters { text } }
            """);

    assertThat(parts(town(Database.H2), request.withViewer(BO)))
        .isEqualTo(
            json(
                "{data: {}, hasNext: true}",
                "{incremental: [{data: {n: {board: {name: 'Hall'}}}, path: []}], hasNext: true}",
                """
                {incremental: [{data: {letters: [{text: 'his'}]}, path: ['n', 'board']}],
                 hasNext: false}
                """));
  }

  @Test
  void aFieldThatIsAskedForInsideAndOutsideGetsBothSelections() {
    Request request =
        Request.of("{ notice(noticeId: 1) { board { boardId } ... @defer { board { name } } } }");

    assertThat(parts(town(Database.H2), request).toString())
        .contains("\"boardId\":\"1\"", "\"name\":\"Hall\"");
  }

  @Test
  void aConditionDecidesForEachRequest() {
    Client client = town(Database.H2);
    Request request =
        Request.of("query($d: Boolean!) { notice(noticeId: 1) { ... @defer(if: $d) { text } } }");

    assertThat(parts(client, request.withVariables(Map.of("d", true)))).hasSize(2);
    assertThat(parts(client, request.withVariables(Map.of("d", false))))
        .isEqualTo(json("{data: {notice: {text: 'a'}}}"));
  }

  @Test
  void nothingFollowsForAnObjectThatIsNotThere() {
    assertThat(
            parts(town(Database.H2), Request.of("{ notice(noticeId: 9) { ... @defer { text } } }")))
        .isEqualTo(json("{data: {notice: null}}"));
  }

  @Test
  void anErrorStaysInItsFragmentAndANullStopsAtItsEdge() {
    List<JsonNode> parts =
        parts(
            town(Database.H2),
            Request.of("{ notice(noticeId: 1) { ... @defer { source } ... @defer { tenant } } }"));

    assertThat(parts).hasSize(3);
    JsonNode guarded = parts.get(1).at("/incremental/0");
    assertThat(guarded.get("data")).isEqualTo(Jsons.tree("{source: null}"));
    assertThat(guarded.at("/errors/0/path")).isEqualTo(Jsons.tree("['notice', 'source']"));
    assertThat(guarded.at("/errors/0/extensions/code").asString()).isEqualTo("UNAUTHENTICATED");
    JsonNode failed = parts.get(2).at("/incremental/0");
    assertThat(failed.get("data").isNull()).isTrue();
    assertThat(failed.at("/errors/0/path")).isEqualTo(Jsons.tree("['notice', 'tenant']"));
  }

  @Test
  void bothFrontsAnswerInOnePieceWhenNotAskedToStream() {
    town(Database.H2)
        .query("{ notice(noticeId: 1) { text ... @defer { board { name } } } }")
        .hasData("{notice: {text: 'a', board: {name: 'Hall'}}}");
  }

  @Test
  void aMutationIsAnsweredInOnePiece() {
    Request request = mutation("deleteNotice(noticeId: 1) { ... @defer { text } }");

    assertThat(parts(town(Database.H2), request))
        .isEqualTo(json("{data: {deleteNotice: {text: 'a'}}}"));
  }

  @Test
  void theLimitOnRowsHoldsForAllPartsTogether() {
    Client client =
        town(Database.H2)
            .using(jdbi -> TownSchema.builder(jdbi).limits(Limits.defaults().withRows(3)).build());

    List<JsonNode> parts =
        parts(client, Request.of("{ notices { ... @defer { board { name } } } }"));

    assertThat(parts).hasSize(2);
    assertThat(parts.get(1).toString()).contains("LIMIT_EXCEEDED", "\"hasNext\":false");
  }

  @Test
  void nothingMoreIsReadForAClientThatHasLeft() {
    Client client = town(Database.H2);

    client.api().stream(Request.of("{ notices { ... @defer { board { name } } } }"))
        .subscribe(
            new Flow.Subscriber<>() {
              private Flow.Subscription subscription;

              @Override
              public void onSubscribe(Flow.Subscription opened) {
                subscription = opened;
                opened.request(1);
              }

              @Override
              public void onNext(Response first) {
                subscription.cancel();
              }

              @Override
              public void onError(Throwable failure) {}

              @Override
              public void onComplete() {}
            });

    assertThat(client.sandbox().drainStatements()).hasSize(1);
  }

  @Test
  void anObjectThatIsTakenBackLeavesTheNextOneWhole() {
    Client client = town(Database.H2);
    client
        .sandbox()
        .run(
            "INSERT INTO notice VALUES (3, 1, 'c', NULL, 'z'); ALTER TABLE notice ALTER COLUMN text DROP NOT NULL; UPDATE notice SET text = NULL WHERE notice_id = 1;");

    JsonNode entries =
        parts(client, Request.of("{ notices { noticeId ... @defer { board { name } text } } }"))
            .get(1)
            .get("incremental");

    assertThat(entries.get(0).get("data").isNull()).isTrue();
    assertThat(entries.get(2).get("data"))
        .isEqualTo(Jsons.tree("{board: {name: 'Hall'}, text: 'c'}"));
  }

  @Test
  void aSubscriptionThatIntrospectsIsAClientError() {
    assertThat(
            parts(
                town(Database.H2), Request.of("subscription { __schema { description } audited }")))
        .singleElement()
        .satisfies(
            part ->
                assertThat(part.at("/errors/0/extensions/code").asString())
                    .isEqualTo("BAD_USER_INPUT"));
  }
}
