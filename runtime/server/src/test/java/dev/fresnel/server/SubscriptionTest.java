package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Feed;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import dev.fresnel.server.support.Waiting;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SubscriptionTest {
  private static final String EVENTS = "text/event-stream";
  private static final String ANNOUNCEMENTS = "subscription { announcements }";

  @RegisterExtension final Site site = new Site();

  @Test
  void serverSentEventsEndWithComplete() {
    Answer answer =
        site.start().with("Accept", EVENTS).get("query", "subscription { countdown(from: 2) }");

    assertThat(answer.header("Content-Type")).startsWith(EVENTS);
    assertThat(answer.text())
        .isEqualTo(
            """
            :

            event: next
            data: {"data":{"countdown":2}}

            event: next
            data: {"data":{"countdown":1}}

            event: complete
            data:

            """);
  }

  @Test
  void oneEventReachesEachTransportAsItHappens() throws IOException {
    Client client = site.start().with("Accept-Encoding", "gzip");
    String event = "{\"data\":{\"announcements\":\"two\\n\\nlines\"}}";

    try (Feed events = client.stream(EVENTS, ANNOUNCEMENTS);
        Feed parts = client.stream("multipart/mixed;subscriptionSpec=\"1.0\"", ANNOUNCEMENTS);
        Peer peer = client.socket().init().subscribe("1", ANNOUNCEMENTS).sync()) {
      site.desk.announce("two\n\nlines");

      assertThat(events.event()).isEqualTo(event);
      assertThat(parts.until("}\r\n--graphql"))
          .endsWith("\r\n\r\n{\"payload\":" + event + "}\r\n--graphql");
      assertThat(peer.next())
          .isEqualTo("{\"id\":\"1\",\"type\":\"next\",\"payload\":" + event + "}");
    }
  }

  @Test
  void aSocketHearsOfTheMutationThatItSendsRightAfterSubscribing() {
    try (Peer peer = site.start().socket().init()) {
      peer.subscribe("1", ANNOUNCEMENTS).subscribe("2", "mutation { announce(text: \"closing\") }");

      assertThat(Stream.generate(peer::next).limit(3))
          .anyMatch(message -> message.contains("\"announcements\":\"closing\""));
    }
  }

  @Test
  void aGuardRefusesOnEachTransport() throws IOException {
    Client client = site.start();
    String welcome = "subscription { welcome }";

    try (Feed events = client.stream(EVENTS, welcome);
        Peer peer = client.socket().init()) {
      assertThat(Answer.at(events.event(), "errors.0.extensions.code"))
          .isEqualTo("UNAUTHENTICATED");
      assertThat(events.rest()).isEqualTo("event: complete\ndata:\n\n");
      assertThat(Answer.at(peer.subscribe("1", welcome).next(), "payload.0.extensions.code"))
          .isEqualTo("UNAUTHENTICATED");
    }
  }

  @Test
  void aClientThatCannotReadAStreamIsToldWhatToSend() {
    Client client = site.start();

    client.query(ANNOUNCEMENTS).assertRefused(406, "BAD_USER_INPUT", EVENTS);
    assertThat(client.post("[" + Client.body(ANNOUNCEMENTS) + "]").at("0.errors.0.message"))
        .isEqualTo("A subscription cannot be part of a batch");
    assertThat(site.desk.listeners()).isZero();
  }

  @Test
  void completeCancelsOneSubscriptionAndHangingUpTheRest() throws InterruptedException {
    try (Peer peer = site.start().socket().init()) {
      peer.subscribe("1", ANNOUNCEMENTS).subscribe("2", ANNOUNCEMENTS);
      peer.send("{\"id\":\"1\",\"type\":\"complete\"}").sync();
      site.desk.announce("hello");

      assertThat(site.desk.listeners()).isEqualTo(1);
      assertThat(Answer.at(peer.next(), "id")).isEqualTo("2");
      peer.sync();
    }
    Waiting.until("the subscription is cancelled", () -> site.desk.listeners() == 0);
  }

  @Test
  void heartbeatsKeepAQuietStreamOpenAndFindAHangUp() throws Exception {
    Client client = site.start(builder -> builder.idleTimeout(Duration.ofMillis(600)));

    try (Feed events = client.stream(EVENTS, ANNOUNCEMENTS)) {
      events.until(":\n\n".repeat(9));
      site.desk.announce("still here");
      assertThat(events.event()).contains("still here");
    }
    Waiting.until("the subscription is cancelled", () -> site.desk.listeners() == 0);
  }

  @Test
  void aSocketStaysOpenOnlyWhileItAnswersPings() throws Exception {
    Client client = site.start(builder -> builder.idleTimeout(Duration.ofMillis(1500)));

    try (Peer reading = client.socket().init().subscribe("1", ANNOUNCEMENTS).sync();
        Peer silent = client.socket().init().subscribe("1", ANNOUNCEMENTS).sync()) {
      CompletableFuture<String> event = CompletableFuture.supplyAsync(reading::next);
      Waiting.until("the silent one is dropped", () -> site.desk.listeners() == 1);
      site.desk.announce("still here");

      assertThat(event.get()).contains("still here");
      assertThat(silent.next()).startsWith("closed");
    }
  }

  @Test
  void aSocketHoldsAThousandOperationsAndRefusesTheNext() {
    try (Peer peer = site.start().socket().init()) {
      for (int i = 1; i <= 1001; i++) {
        peer.subscribe("id" + i, ANNOUNCEMENTS);
      }
      String refusal = peer.next();

      assertThat(Answer.at(refusal, "id")).isEqualTo("id1001");
      assertThat(Answer.at(refusal, "payload.0.extensions.limit")).isEqualTo("socketOperations");
      assertThat(site.desk.listeners()).isEqualTo(1000);
    }
  }

  @Test
  void closingEndsSubscriptionsSoThatClientsReconnect() throws IOException {
    Client client = site.start(builder -> builder.shutdownTimeout(Duration.ofDays(1)));

    try (Feed events = client.stream(EVENTS, ANNOUNCEMENTS);
        Peer peer = client.socket().init().subscribe("1", ANNOUNCEMENTS).sync()) {
      site.stopServer();

      assertThat(events.rest()).doesNotContain("complete");
      assertThat(peer.next()).startsWith("closed 1001");
      assertThat(site.desk.listeners()).isZero();
    }
  }
}
