package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What events hold, publishers of the user's, and subscribers who are slow or leave. */
class FlowTest {
  private static final Viewer ANN = Viewer.of("ann");

  private final Harbour.Gauge gauge = new Harbour.Gauge();
  private final Api api =
      HarbourSchema.builder(gauge).limits(Limits.defaults().withSubscriberBuffer(5)).build();

  @Test
  void anEventKeepsEveryValueAndItsTypeOnItsWay() {
    Listening all =
        Listening.to(
            api,
            ANN,
            """
            moved { __typename
              ... on Arrival { sign flag tons dues at built seal papers pilot earlier { port } } }
            """);
    Listening departures = Listening.to(api, ANN, "departed { port }");

    HarbourSchema.movedTopic(api)
        .publish(
            new Harbour.Arrival(
                new Harbour.CallSign("Ø\"🚢"),
                Harbour.Flag.BLUE,
                9007199254740993L,
                new BigDecimal("0.10"),
                Instant.parse("2024-03-10T07:30:00.123456789Z"),
                LocalDate.of(1582, 10, 10),
                new byte[] {-1, 0},
                Json.parse("{\"a\":[1,null]}"),
                Optional.empty(),
                Arrays.asList(new Harbour.Departure("Hull"), null)));
    HarbourSchema.movedTopic(api).publish(new Harbour.Departure("Oslo"));

    all.hears(
        """
        {__typename: 'Arrival', sign: 'Ø"🚢', flag: 'BLUE', tons: '9007199254740993', dues: '0.10',
         at: '2024-03-10T07:30:00.123456789Z', built: '1582-10-10', seal: '/wA=',
         papers: {a: [1, null]}, pilot: null, earlier: [{port: 'Hull'}, null]}
        """,
        "{__typename: 'Departure'}");
    departures.hears("{port: 'Oslo'}");
  }

  @Test
  void aSlowSubscriberGetsWhatWasBufferedThenAReasonAndStallsNobody() {
    Request request = Request.of("subscription { bell }");
    Listening slow = Listening.to(api, request, 0);
    Listening quick = Listening.to(api, request);

    for (int i = 0; i < 20; i++) {
      HarbourSchema.bellTopic(api).publish(i);
      quick.hears("" + i);
    }

    slow.request(Long.MAX_VALUE);
    slow.hears("0", "1", "2", "3", "4").hearsError("LIMIT_EXCEEDED").ends();
  }

  @Test
  void selectionsThatBlockHoldUpNoOtherSubscriber() {
    Harbour.Customs customs = new Harbour.Customs(new CountDownLatch(1));
    List<Inbox> held =
        IntStream.range(0, 2 * Runtime.getRuntime().availableProcessors() + 3)
            .mapToObj(i -> Request.of("subscription { d" + i + ": departed { cleared } }"))
            .map(each -> Inbox.direct(api, each.withContext(Harbour.Customs.class, customs), 1))
            .toList();
    Listening other = Listening.to(api, ANN, "bell");

    try {
      HarbourSchema.movedTopic(api).publish(new Harbour.Departure("Oslo"));
      HarbourSchema.bellTopic(api).publish(1);
      other.hears("1");
    } finally {
      customs.open().countDown();
    }

    new Listening(held).hears("{cleared: true}");
  }

  @Test
  void aBrokerThatIsSlowToSubscribeHoldsUpNobodyWhoLeaves() throws Exception {
    CompletableFuture<Boolean> asked = new CompletableFuture<>();
    CompletableFuture<Boolean> answered = new CompletableFuture<>();
    Broker real = Broker.inProcess();
    Broker slow =
        new Broker() {
          @Override
          public void publish(String topic, String message) {
            real.publish(topic, message);
          }

          @Override
          public Runnable subscribe(String topic, Consumer<String> listener) {
            if (topic.equals("port.BB")) {
              asked.complete(true);
              answered.join();
            }
            return real.subscribe(topic, listener);
          }
        };
    Api waiting = HarbourSchema.builder(gauge).broker(slow).build();
    // These two names have one hash code, so the subscriptions meet in any hash table.
    Inbox leaving = departuresFrom(waiting, "Aa");
    CompletableFuture<Inbox> joining =
        CompletableFuture.supplyAsync(() -> departuresFrom(waiting, "BB"), FlowTest::onNewThread);

    try {
      asked.get(10, TimeUnit.SECONDS);
      CompletableFuture.runAsync(leaving.subscription()::cancel, FlowTest::onNewThread)
          .get(10, TimeUnit.SECONDS);
    } finally {
      answered.complete(true);
    }

    Listening joined = new Listening(List.of(joining.get()));
    HarbourSchema.departedFromTopic(waiting).publish(new Harbour.Departure("BB"));
    joined.hears("{port: 'BB'}");
  }

  @Test
  void aBurstFromSeveralThreadsArrivesWholeAndInEachThreadsOrder() {
    Api roomy = HarbourSchema.create(gauge);
    Listening listening = Listening.to(roomy, ANN, "bell");

    IntStream.range(0, 4)
        .mapToObj(
            thread ->
                new Thread(
                    () ->
                        IntStream.range(0, 200)
                            .forEach(i -> HarbourSchema.bellTopic(roomy).publish(i * 4 + thread))))
        .forEach(Thread::start);

    for (Inbox front : listening.fronts()) {
      int[] heard = new int[4];
      for (int i = 0; i < 800; i++) {
        int bell = front.next().at("/data/bell").asInt();
        assertThat(bell / 4).isEqualTo(heard[bell % 4]++);
      }
    }
  }

  @Test
  void theBrokerIsLeftWhenTheLastSubscriberLeaves() {
    AtomicInteger listeners = new AtomicInteger();
    Broker real = Broker.inProcess();
    Broker counting =
        new Broker() {
          @Override
          public void publish(String topic, String message) {
            real.publish(topic, message);
          }

          @Override
          public Runnable subscribe(String topic, Consumer<String> listener) {
            listeners.incrementAndGet();
            Runnable stop = real.subscribe(topic, listener);
            return () -> {
              stop.run();
              listeners.decrementAndGet();
            };
          }
        };
    Api counted = HarbourSchema.builder(gauge).broker(counting).build();
    Listening first = Listening.to(counted, ANN, "bell");
    Listening second = Listening.to(counted, ANN, "bell");

    first.cancel();
    HarbourSchema.bellTopic(counted).publish(1);
    second.hears("1").cancel();

    assertThat(listeners).hasValue(0);
  }

  @Test
  void aUsersPublisherIsFollowedToItsEndPastAnEventThatFails() {
    Listening flow = Listening.to(api, ANN, "tides { inverse }");
    Listening reactive = Listening.to(api, ANN, "reactiveTides(station: 1) { height }");

    IntStream.of(2, 0, 3).forEach(height -> gauge.readings.submit(new Harbour.Tide(height)));
    gauge.readings.close();

    flow.hears("{inverse: 30}");
    // In an event, graphql-java adds an error of its own about the null.
    flow.each(
        failed ->
            assertThat(failed.at("/errors/0/extensions/code").asString())
                .isEqualTo("INTERNAL_SERVER_ERROR"));
    flow.hears("{inverse: 20}").ends();
    reactive.hears("{height: 2}", "{height: 0}", "{height: 3}").ends();
  }

  @Test
  void aNullAtAFieldThatIsNotNullableEndsASubscriptionOnlyInGraphqlJava() {
    List<Inbox> fronts = Listening.to(api, ANN, "reactiveTides(station: 1) { inverse }").fronts();

    IntStream.of(0, 3).forEach(height -> gauge.readings.submit(new Harbour.Tide(height)));

    new Listening(fronts.subList(0, 1)).hearsError("INTERNAL_SERVER_ERROR").hears("{inverse: 20}");
    assertThat(fronts.get(1).next().asString()).startsWith("onError");
  }

  @Test
  void aPublishersFailureEndsTheSubscriptionWithoutShowingItsCause() {
    Listening listening = Listening.to(api, ANN, "tides { height }");

    gauge.readings.closeExceptionally(new IllegalStateException("password"));

    listening
        .each(
            last ->
                assertThat(last.toString())
                    .contains("INTERNAL_SERVER_ERROR")
                    .doesNotContain("password"))
        .ends();
  }

  @Test
  void aPublisherIsNotSubscribedToForOneWhoIsRefused() {
    Listening.to(api, Viewer.anonymous(), "tides { height }").hearsError("UNAUTHENTICATED").ends();
    Listening.to(api, ANN, "reactiveTides(station: 2) { height }").hearsError("NOT_FOUND").ends();

    assertThat(gauge.readings.hasSubscribers()).isFalse();
  }

  @Test
  void aPublisherWaitsForASlowSubscriberAndHearsOfItsLeaving() throws InterruptedException {
    Listening slow =
        Listening.to(api, Request.of("subscription { tides { height } }").withViewer(ANN), 0);
    IntStream.range(0, 20).forEach(height -> gauge.readings.submit(new Harbour.Tide(height)));

    for (int i = 0; i < 20; i++) {
      slow.request(1);
      slow.hears("{height: " + i + "}");
    }
    slow.cancel();

    for (int i = 0; i < 1_000 && gauge.readings.hasSubscribers(); i++) {
      Thread.sleep(10);
    }
    assertThat(gauge.readings.hasSubscribers()).isFalse();
  }

  @Test
  void aPublisherThatThrowsWhenSubscribedToEndsTheSubscriptionWithAnError() {
    Flow.Publisher<Integer> broken =
        subscriber -> {
          throw new IllegalStateException("The publisher has failed, as the test has asked");
        };

    Listening.to(api, given(broken)).hearsError("INTERNAL_SERVER_ERROR").ends();
  }

  @Test
  void aPublisherIsNotAskedForMoreWhileItAnswersTheFirstRequest() throws Exception {
    CompletableFuture<Boolean> overlapped = new CompletableFuture<>();
    Flow.Publisher<Integer> eager =
        subscriber ->
            subscriber.onSubscribe(
                new Flow.Subscription() {
                  private final AtomicInteger running = new AtomicInteger();
                  private final AtomicBoolean first = new AtomicBoolean(true);

                  @Override
                  public void request(long more) {
                    boolean alone = running.incrementAndGet() == 1;
                    if (first.getAndSet(false)) {
                      subscriber.onNext(1);
                      // Leaves room for a second request to come too early.
                      overlapped.copy().completeOnTimeout(false, 300, TimeUnit.MILLISECONDS).join();
                    } else {
                      overlapped.complete(!alone);
                    }
                    running.decrementAndGet();
                  }

                  @Override
                  public void cancel() {}
                });

    new Listening(List.of(Inbox.direct(api, given(eager), 1))).hears("1");

    assertThat(overlapped.get(10, TimeUnit.SECONDS)).isFalse();
  }

  private static Request given(Flow.Publisher<Integer> publisher) {
    return Request.of("subscription { given }")
        .withContext(Harbour.Source.class, new Harbour.Source(publisher));
  }

  private static Inbox departuresFrom(Api api, String port) {
    return Inbox.direct(
        api, Request.of("subscription { departedFrom(port: \"" + port + "\") { port } }"), 1);
  }

  private static void onNewThread(Runnable work) {
    new Thread(work).start();
  }
}
