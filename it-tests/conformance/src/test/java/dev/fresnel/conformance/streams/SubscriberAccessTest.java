package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Viewer;
import graphql.GraphQLError;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/**
 * Each event is resolved under its subscriber's own access, and shared only where that is alike.
 */
class SubscriberAccessTest extends TownTest {

  @Test
  void guardsAndPoliciesDecideWhoMaySubscribe() {
    Api api = TOWN.fresh(Database.H2).api();
    Viewer member = ANN.withAttribute("club", "Hall");

    Listening.to(api, NOBODY, "audited { text }").hearsError("UNAUTHENTICATED").ends();
    Listening.to(api, ANN, "audited { text }").hearsError("FORBIDDEN").ends();
    Listening.to(api, member, "forMembers(boardId: 2) { text }").hearsError("FORBIDDEN").ends();
    Listening clerk = Listening.to(api, CLERK, "audited { text }");
    Listening admitted = Listening.to(api, member, "forMembers(boardId: 1) { text }");
    mutate(api, BO, create(1, "a"));

    clerk.hears("{text: 'a'}");
    admitted.hears("{text: 'a'}");
  }

  @Test
  void aPolicyIsAskedAgainForEachEventAndItsDenialEndsTheSubscription() {
    Client client = TOWN.fresh(Database.H2);
    String field = "forMembers(boardId: 1) { text }";
    Listening former = Listening.to(client.api(), ANN.withAttribute("club", "Hall"), field);
    client.sandbox().run("UPDATE board SET name = 'Barn' WHERE board_id = 1");
    Listening present = Listening.to(client.api(), BO.withAttribute("club", "Barn"), field);

    mutate(client.api(), CLERK, create(1, "a"));

    former.hearsError("FORBIDDEN").ends();
    present.hears("{text: 'a'}");
  }

  @Test
  void aPolicyThatDeniesWithNullEndsTheSubscriptionToo() {
    Client client = TOWN.fresh(Database.H2);
    Viewer member = ANN.withAttribute("club", "Hall");
    Listening former = Listening.to(client.api(), member, "quietly(boardId: 1) { text }");
    client.sandbox().run("UPDATE board SET name = 'Barn' WHERE board_id = 1");

    mutate(client.api(), CLERK, create(1, "a"));

    former.hears("null").ends();
  }

  @Test
  void aGuardedFieldOfAnEventIsEachSubscribersToReadOrNot() {
    Api api = TOWN.fresh(Database.H2).api();
    Listening clerk = Listening.to(api, CLERK, "noticeChanged { source }");
    Listening ann = Listening.to(api, ANN, "noticeChanged { source }");
    Listening nobody = Listening.to(api, NOBODY, "noticeChanged { source }");

    TownSchema.noticeChangedTopic(api).publish(notice("a"));

    clerk.hears("{source: 'a spy'}");
    ann.hearsError("FORBIDDEN");
    nobody.hearsError("UNAUTHENTICATED");
  }

  @OnEachDatabase
  void anOwnedRowReachesItsOwnerAndTheExemptEvenWhenDeleted(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening ann = Listening.to(api, ANN, "letterChanged { text }");
    Listening bo = Listening.to(api, BO, "letterChanged { text }");
    Listening clerk = Listening.to(api, CLERK, "letterChanged { text }");

    mutate(api, ANN, "createLetter(input: {boardId: 1, text: 'hers'}) { text }");
    mutate(api, ANN, "deleteLetter(letterId: 1) { text }");
    mutate(api, BO, "createLetter(input: {boardId: 1, text: 'his'}) { text }");

    ann.hears("{text: 'hers'}", "{text: 'hers'}");
    bo.hears("{text: 'his'}");
    clerk.hears("{text: 'hers'}", "{text: 'hers'}", "{text: 'his'}");
  }

  @OnEachDatabase
  void aRowRuleKeepsEventsFromThoseWhoCannotReachTheRow(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening ann = Listening.to(api, ANN, "storyChanged { text }");
    Listening bo = Listening.to(api, BO, "storyChanged { text }");

    mutate(api, ANN, story(1, false, "draft"));
    mutate(api, ANN, story(2, true, "news"));

    ann.hears("{text: 'draft'}", "{text: 'news'}");
    bo.hears("{text: 'news'}");
  }

  @OnEachDatabase
  void aDraftDoesNotLeakBecauseItsRowHasBeenPublishedSince(Database database) {
    Jdbi jdbi = TOWN.fresh(database).sandbox().jdbi();
    Api api = TownSchema.create(jdbi);
    Listening bo = Listening.to(api, BO, "storyChanged { text }");

    // One commit stands for a subscriber who is one event behind.
    jdbi.useTransaction(
        handle -> {
          mutate(api, ANN, story(1, false, "secret"));
          mutate(
              api, ANN, "updateStory(storyId: 1, input: {published: true, text: 'news'}) { text }");
        });

    bo.hears("{text: 'news'}");
  }

  @OnEachDatabase
  void aDeletedRowInsideALargerEventPassesNoRule(Database database) {
    Api api = TOWN.fresh(database).api();
    mutate(api, ANN, story(1, false, "secret"));
    mutate(api, ANN, story(2, true, "news"));
    mutate(api, ANN, "deleteStory(storyId: 1) { text }");
    Listening bo = Listening.to(api, BO, "digested { stories { text } }");

    TownSchema.digestedTopic(api)
        .publish(
            new Town.Digest(
                List.of(
                    new Town.Story(1, "ann", false, "secret"),
                    new Town.Story(2, "ann", true, "news"))));

    bo.hears("{stories: [{text: 'news'}]}");
  }

  @OnEachDatabase
  void rowsBelowAnEventFollowEachSubscribersRules(Database database) {
    Client client = TOWN.fresh(database);
    client.sandbox().run("INSERT INTO letter VALUES (1, 1, 'ann', 'hers')");
    Api api = client.api();
    Listening ann = Listening.to(api, ANN, "noticeChanged { board { letters { text } } }");
    Listening bo = Listening.to(api, BO, "noticeChanged { board { letters { text } } }");
    Listening annCount = Listening.to(api, ANN, "noticeChanged { board { letterCount } }");
    Listening boCount = Listening.to(api, BO, "noticeChanged { board { letterCount } }");

    mutate(api, CLERK, create(1, "a"));

    ann.hears("{board: {letters: [{text: 'hers'}]}}");
    bo.hears("{board: {letters: []}}");
    annCount.hears("{board: {letterCount: 1}}");
    boCount.hears("{board: {letterCount: 0}}");
  }

  @Test
  void oneSelectionIsResolvedOnceForEachSetOfRoles() {
    assertThat(statementsForFiftyViewers("board { name }")).isEqualTo(2);
  }

  @Test
  void oneThatAsksForTheViewerIsResolvedOnceForEachViewer() {
    assertThat(statementsForFiftyViewers("board { name } reader")).isEqualTo(50);
  }

  /** Half of them are clerks, and each subscribes twice. */
  private static int statementsForFiftyViewers(String selection) {
    Client client = TOWN.fresh(Database.H2);
    Request request = Request.of("subscription { noticeChanged { " + selection + " } }");
    List<Inbox> inboxes =
        IntStream.range(0, 100)
            .map(i -> i / 2)
            .mapToObj(i -> i < 25 ? Viewer.of("v" + i) : Viewer.of("v" + i, "CLERK"))
            .map(viewer -> Inbox.direct(client.api(), request.withViewer(viewer), 1))
            .toList();
    client.sandbox().drainStatements();

    TownSchema.noticeChangedTopic(client.api()).publish(notice("a"));

    new Listening(inboxes).each(event -> assertThat(event.toString()).contains("Hall"));
    return client.sandbox().drainStatements().size();
  }

  @Test
  void whatDependsOnTheRequestIsNeverShared() {
    Api api = TOWN.fresh(Database.H2).api();
    Request reader = Request.of("subscription { noticeChanged { v: reader } }");
    Request tenant = Request.of("subscription { noticeChanged { v: tenant } }").withViewer(ANN);
    Request language = Request.of("subscription { noticeChanged { v: language } }");
    Request marked =
        Request.of("subscription($m: String!) { noticeChanged { v: marked(mark: $m) } }");
    Map<String, Listening> expected = new HashMap<>();
    Map.of(
            "ann/null", reader.withViewer(ANN),
            "ann/east", reader.withViewer(ANN.withAttribute("desk", "east")),
            "bo/null", reader.withViewer(BO),
            "acme", tenant.withContext(Town.Tenant.class, new Town.Tenant("acme")),
            "zeta", tenant.withContext(Town.Tenant.class, new Town.Tenant("zeta")),
            "de", language.withLocale(Locale.GERMAN),
            "fr", language.withLocale(Locale.FRENCH),
            "a!", marked.withVariables(Map.of("m", "!")),
            "a?", marked.withVariables(Map.of("m", "?")))
        .forEach((value, request) -> expected.put(value, Listening.to(api, request)));

    TownSchema.noticeChangedTopic(api).publish(notice("a"));

    expected.forEach((value, listening) -> listening.hears("{v: '" + value + "'}"));
  }

  @Test
  void whatAListenerAddsForOneRequestReachesNoOther() {
    Api api =
        TownSchema.builder(TOWN.fresh(Database.H2).sandbox().jdbi())
            .listener(
                request ->
                    new RequestListener() {
                      @Override
                      public void finished(List<GraphQLError> errors, Map<String, Object> more) {
                        more.put("for", request.viewer().id());
                      }
                    })
            .build();
    Request request = Request.of("subscription { noticeChanged { text } }");
    Inbox ann = Inbox.direct(api, request.withViewer(ANN), 1);
    Inbox bo = Inbox.direct(api, request.withViewer(BO), 1);

    TownSchema.noticeChangedTopic(api).publish(notice("a"));

    assertThat(ann.next().at("/extensions/for").asString()).isEqualTo("ann");
    assertThat(bo.next().at("/extensions/for").asString()).isEqualTo("bo");
  }

  @Test
  void whatIsReadOnOneSubscribersHandleReachesNoOther() {
    Api api = TOWN.fresh(Database.H2).api();
    Sandbox elsewhere = TOWN.fresh(Database.H2).sandbox().run("UPDATE board SET name = 'Theirs'");
    Request request = Request.of("subscription { noticeChanged { board { name } } }");
    try (Handle handle = elsewhere.jdbi().open()) {
      Inbox hosted = Inbox.direct(api, request.withContext(Handle.class, handle), 1);
      Inbox plain = Inbox.direct(api, request, 1);

      TownSchema.noticeChangedTopic(api).publish(notice("a"));

      new Listening(List.of(plain)).hears("{board: {name: 'Hall'}}");
      new Listening(List.of(hosted)).hears("{board: {name: 'Theirs'}}");
    }
  }

  private static String story(int id, boolean published, String text) {
    return "createStory(input: {storyId: %d, writer: 'ann', published: %b, text: '%s'}) { text }"
        .formatted(id, published, text);
  }
}
