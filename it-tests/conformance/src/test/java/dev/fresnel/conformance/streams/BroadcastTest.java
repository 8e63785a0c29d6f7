package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.HostTransactions;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Topic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** Which events are sent, to whom, and when. */
class BroadcastTest extends TownTest {

  @OnEachDatabase
  void aTopicCarriesOnlyItsOwnEventsWhateverTheMutationSelects(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening hall = Listening.to(api, BO, "noticePosted(boardId: 1) { text board { name } }");
    Listening inn =
        Listening.to(
            api,
            Request.of("subscription($b: ID!) { n: noticePosted(boardId: $b) { text } }")
                .withVariables(Map.of("b", "2")));

    mutate(api, ANN, "a: " + create(2, "ale") + " b: " + create(1, "ball"));
    mutate(api, ANN, create(2, "cider"));

    hall.hears("{text: 'ball', board: {name: 'Hall'}}");
    inn.hears("{text: 'ale'}", "{text: 'cider'}");
  }

  @OnEachDatabase
  void aTypeBroadcastsTheMutationsThatItNamesAndByDefaultAll(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening posted = Listening.to(api, BO, "noticePosted(boardId: 1) { text }");
    Listening changed = Listening.to(api, BO, "noticeChanged { text }");

    mutate(api, ANN, create(1, "a"));
    mutate(api, ANN, "updateNotice(noticeId: 1, input: {text: 'b'}) { noticeId }");
    mutate(api, ANN, "upsertNotice(input: {noticeId: 1, boardId: 1, text: 'c'}) { noticeId }");
    mutate(api, ANN, "deleteNotice(noticeId: 1) { noticeId }");
    mutate(api, ANN, create(1, "d"));

    posted.hears("{text: 'a'}", "{text: 'd'}");
    changed.hears("{text: 'a'}", "{text: 'b'}", "{text: 'c'}", "{text: 'c'}", "{text: 'd'}");
  }

  @Test
  void eachEntryOfAListIsAnEventAndAnEqArgumentKeepsItsOwn() {
    Api api = TOWN.fresh(Database.H2).api();
    Listening all = Listening.to(api, BO, "noticeChanged(text: null) { text }");
    Listening some = Listening.to(api, BO, "noticeChanged(text: \"b\") { text }");

    mutate(api, ANN, "announce(texts: ['a', 'b']) { noticeId }");

    all.hears("{text: 'a'}", "{text: 'b'}");
    some.hears("{text: 'b'}");
  }

  @OnEachDatabase
  void aDecimalArgumentEqualsTheSameNumberAtAnyScale(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening listening = Listening.to(api, BO, "noticeChanged(fee: \"1.5\") { text }");

    mutate(api, ANN, "createNotice(input: {boardId: 1, text: 'a', fee: '15'}) { text }");
    mutate(api, ANN, "createNotice(input: {boardId: 1, text: 'b', fee: '1.50'}) { text }");

    listening.hears("{text: 'b'}");
  }

  @OnEachDatabase
  void anEnumArgumentEqualsTheTextThatACharColumnHasPadded(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening listening = Listening.to(api, BO, "parcelChanged(grade: HEAVY) { parcelId grade }");

    mutate(api, ANN, "createParcel(input: {parcelId: 1, grade: LIGHT}) { grade }");
    mutate(api, ANN, "createParcel(input: {parcelId: 2, grade: HEAVY}) { grade }");

    listening.hears("{parcelId: '2', grade: 'HEAVY'}");
  }

  @Test
  void aSkippedEventIsNoErrorToHandlersOrTheLog() throws IOException {
    List<String> handled = new CopyOnWriteArrayList<>();
    Api api =
        TownSchema.builder(TOWN.fresh(Database.H2).sandbox().jdbi())
            .errorHandler(
                (error, cause, request) -> {
                  handled.add(error.getMessage());
                  return error;
                })
            .build();
    Listening listening = Listening.to(api, BO, "choosy: noticeChanged(text: \"b\") { text }");

    mutate(api, ANN, "announce(texts: ['a', 'b']) { noticeId }");

    listening.hears("{text: 'b'}");
    assertThat(handled).isEmpty();
    Path log = Path.of(System.getProperty("org.slf4j.simpleLogger.logFile"));
    assertThat(Files.readString(log, StandardCharsets.ISO_8859_1).lines())
        .noneMatch(line -> line.contains("[choosy]"));
  }

  @Test
  void theSenderIsPassedOverOnlyIfSignedIn() {
    Api api = TOWN.fresh(Database.H2).api();
    String field = "noticePosted(boardId: 1) { text }";
    Listening ann = Listening.to(api, ANN, field);
    Listening bo = Listening.to(api, BO, field);
    Listening nobody = Listening.to(api, NOBODY, field);

    mutate(api, ANN, create(1, "a"));
    mutate(api, ANN, "post(text: 'b', fail: false)");
    TownSchema.noticePostedTopic(api).from(BO).publish(notice("c"));
    mutate(api, NOBODY, create(1, "d"));

    ann.hears("{text: 'c'}", "{text: 'd'}");
    bo.hears("{text: 'a'}", "{text: 'b'}", "{text: 'd'}");
    nobody.hears("{text: 'a'}", "{text: 'b'}", "{text: 'c'}", "{text: 'd'}");
  }

  @Test
  void aFilterDecidesForEachSubscriberAndOneThatThrowsSaysNo() {
    Api api = TOWN.fresh(Database.H2).api();
    Listening ann = Listening.to(api, ANN, "mentioned(sign: \"@\") { text }");
    Listening bo = Listening.to(api, BO, "mentioned(sign: \"@\") { text }");

    mutate(api, CLERK, "announce(texts: ['@bo', '#ann', '@ann boom', '@ann', '@bo!']) { text }");

    ann.hears("{text: '@ann'}");
    bo.hears("{text: '@bo'}", "{text: '@bo!'}");
  }

  @OnEachDatabase
  void aMutationThatFailsSendsNothing(Database database) {
    Api api = TOWN.fresh(database).api();
    Listening listening = Listening.to(api, BO, "noticePosted(boardId: 1) { text }");

    assertThat(api.execute(mutation("post(text: 'no', fail: true)")).errors()).hasSize(1);
    mutate(api, ANN, "post(text: 'yes', fail: false)");

    listening.hears("{text: 'yes'}");
  }

  @Test
  void aMutationOnTheSchemaFrontSendsToo() {
    Client client = TOWN.fresh(Database.H2);
    Listening ann = Listening.to(client.api(), ANN, "noticePosted(boardId: 1) { text }");

    client.as(ANN).executeOnSchema(mutation(create(1, "mine"))).hasNoErrors();
    client.as(BO).executeOnSchema(mutation(create(1, "his"))).hasNoErrors();

    ann.hears("{text: 'his'}");
  }

  @OnEachDatabase
  void aHostsTransactionHoldsEventsUntilItsCommitAndDropsThemOnRollback(Database database) {
    Jdbi jdbi = TOWN.fresh(database).sandbox().jdbi();
    Api api = TownSchema.create(jdbi);
    Topic<Town.Notice> topic = TownSchema.noticeChangedTopic(api);
    Listening listening = Listening.to(api, BO, "noticeChanged { text }");

    jdbi.useTransaction(
        handle -> {
          mutate(api, ANN, create(1, "undone"));
          topic.publish(notice("undone too"));
          handle.rollback();
        });
    jdbi.useTransaction(
        handle -> {
          mutate(api, ANN, create(1, "second"));
          topic.publish(notice("third"));
          CompletableFuture.runAsync(() -> topic.publish(notice("first"))).join();
        });

    listening.hears("{text: 'first'}", "{text: 'second'}", "{text: 'third'}");
  }

  @OnEachDatabase
  void soDoesAHandleThatComesWithTheRequest(Database database) {
    Client client = TOWN.fresh(database);
    Api api = client.api();
    Listening listening = Listening.to(api, BO, "noticeChanged { text }");

    try (Handle handle = client.sandbox().jdbi().open()) {
      handle.begin();
      api.execute(mutation(create(1, "undone")).withContext(Handle.class, handle));
      handle.rollback();
      handle.begin();
      api.execute(mutation(create(1, "second")).withContext(Handle.class, handle));
      TownSchema.noticeChangedTopic(api).publish(notice("first"));
      handle.commit();
    }

    listening.hears("{text: 'first'}", "{text: 'second'}");
  }

  @Test
  void aHostThatManagesTransactionsIsHandedWhatMustWait() {
    List<Runnable> waiting = new ArrayList<>();
    Jdbi jdbi = TOWN.fresh(Database.H2).sandbox().jdbi();
    HostTransactions host =
        new HostTransactions() {
          @Override
          public boolean active() {
            return true;
          }

          @Override
          public void inNew(Runnable work) {
            throw new AssertionError("A transaction is active already");
          }

          @Override
          public void afterCommit(Runnable action) {
            waiting.add(action);
          }
        };
    Api api = TownSchema.builder(jdbi).hostTransactions(host).build();
    Listening listening = Listening.to(api, BO, "noticeChanged { text }");

    TownSchema.noticeChangedTopic(api).publish(notice("undone"));
    TownSchema.noticeChangedTopic(api).publish(notice("committed"));
    waiting.get(1).run();

    listening.hears("{text: 'committed'}");
  }

  @Test
  void apisShareEventsOnlyThroughABroker() {
    Jdbi jdbi = TOWN.fresh(Database.H2).sandbox().jdbi();
    Broker broker = Broker.inProcess();
    Listening listening =
        Listening.to(TownSchema.builder(jdbi).broker(broker).build(), BO, "noticeChanged { text }");

    mutate(TownSchema.create(jdbi), ANN, create(1, "apart"));
    mutate(TownSchema.builder(jdbi).broker(broker).build(), ANN, create(1, "shared"));

    listening.hears("{text: 'shared'}");
  }

  @OnEachDatabase
  void nothingThatOneEventLoadsServesTheNext(Database database) {
    Client client = TOWN.fresh(database);
    Listening listening = Listening.to(client.api(), BO, "noticeChanged { board { name } }");

    mutate(client.api(), ANN, create(1, "a"));
    listening.hears("{board: {name: 'Hall'}}");
    client.sandbox().run("UPDATE board SET name = 'Barn' WHERE board_id = 1");
    mutate(client.api(), ANN, create(1, "b"));

    listening.hears("{board: {name: 'Barn'}}");
    assertThat(client.sandbox().openConnections()).isZero();
  }

  @Test
  void queriesReadTheReplicaWhileMutationsAndEventsReadThePrimary() {
    Client primary = TOWN.fresh(Database.H2);
    Sandbox replica = TOWN.fresh(Database.H2).sandbox();
    replica.run("UPDATE board SET name = 'Old'; INSERT INTO notice VALUES (7, 1, 'a', NULL, NULL)");
    Client client = primary.using(jdbi -> TownSchema.builder(jdbi).replica(replica.jdbi()).build());
    Request write = mutation("createNotice(input: {boardId: 1, text: 'a'}) { board { name } }");

    client.query(write).hasData("{createNotice: {board: {name: 'Hall'}}}");
    client.query("{ notices { board { name } } }").hasData("{notices: [{board: {name: 'Old'}}]}");
    Listening listening = Listening.to(client.api(), BO, "noticeChanged { board { name } }");
    mutate(client.api(), ANN, create(1, "b"));

    listening.hears("{board: {name: 'Hall'}}");
    assertThat(replica.select("SELECT notice_id FROM notice")).containsExactly("7");
  }

  @Test
  void aSubscriptionIsRefusedWhereItCannotStreamOrAsksForTwoFields() {
    Client client = TOWN.fresh(Database.H2);

    client
        .execute(Request.of("subscription { noticeChanged { text } }"))
        .wasRefused("BAD_USER_INPUT");
    Inbox two =
        Inbox.direct(
            client.api(),
            Request.of("subscription { noticeChanged { text } storyChanged { text } }"),
            1);
    new Listening(List.of(two)).hearsError("BAD_USER_INPUT").ends();
    Listening.to(client.api(), BO, "noticePosted(boardId: \"abc\") { text }")
        .hearsError("BAD_USER_INPUT")
        .ends();
  }
}
