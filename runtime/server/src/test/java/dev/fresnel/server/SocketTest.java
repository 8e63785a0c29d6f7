package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import java.io.IOException;
import java.net.Socket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SocketTest {
  @RegisterExtension final Site site = new Site();

  @Test
  void aQueryGetsItsResultAndThenItsIdIsFreeAgain() {
    try (Peer peer = site.start().with("Accept-Language", "fr").socket().init()) {
      for (int i = 0; i < 50; i++) {
        assertThat(peer.subscribe("a\\\"b", "{ language }").next())
            .isEqualTo(
                "{\"id\":\"a\\\"b\",\"type\":\"next\",\"payload\":{\"data\":{\"language\":\"fr\"}}}");
        assertThat(peer.next()).isEqualTo("{\"id\":\"a\\\"b\",\"type\":\"complete\"}");
      }
    }
  }

  @Test
  void anInvalidQueryGetsAnErrorAndNoCompletion() {
    try (Peer peer = site.start().socket().init()) {
      String reply = peer.subscribe("1", "{ nothing }").next();

      assertThat(Answer.at(reply, "type")).isEqualTo("error");
      assertThat((String) Answer.at(reply, "payload.0.message")).contains("nothing");
      peer.sync();
    }
  }

  @Test
  void aSlowOperationDoesNotHoldUpTheNext() throws InterruptedException {
    try (Peer peer = site.start().socket().init()) {
      peer.subscribe("slow", "{ held }");
      site.desk.awaitHeld(1);

      assertThat(Answer.at(peer.subscribe("quick", "{ me }").next(), "id")).isEqualTo("quick");
      site.desk.release();
    }
  }

  @Test
  void oneSocketCannotTakeAllTheThreads() throws InterruptedException {
    Client client = site.start(builder -> builder.threads(24));
    try (Peer peer = client.socket().init()) {
      for (int i = 0; i < 40; i++) {
        peer.subscribe("id" + i, "{ held }");
      }
      site.desk.awaitHeld(16);

      assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
      for (int i = 0; i < 40; i++) {
        site.desk.release();
      }
      assertThat(Stream.generate(peer::next).limit(80))
          .filteredOn(message -> message.contains("released"))
          .hasSize(40);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type":                                                  | 4400 The message cannot be read
          []                                                        | 4400 A message must be a JSON object
          {"type": "next", "id": "1"}                               | 4400 The message's "type"
          {"type": "subscribe", "payload": {"query": "{ me }"}}     | 4400 The message has no "id"
          {"type": "subscribe", "id": 1}                            | 4400 "id" must be a string
          {"type": "subscribe", "id": "1"}                          | 4400 A request must be a JSON object
          {"type": "subscribe", "id": "1", "payload": {"query": 1}} | 4400 "query" must be a string
          {"type": "connection_init"}                               | 4429
          """)
  void aBreachOfTheProtocolClosesTheSocket(String message, String close) {
    try (Peer peer = site.start().socket().init()) {
      assertThat(peer.send(message).next()).startsWith("closed " + close);
    }
  }

  @Test
  void nothingRunsBeforeConnectionInit() {
    try (Peer peer = site.start().socket().sync()) {
      assertThat(peer.subscribe("1", "mutation { addBook(title: \"x\") }").next())
          .isEqualTo("closed 4401 Unauthorized");
      assertThat(site.books()).isEqualTo(2);
    }
  }

  @Test
  void anIdThatIsInUseClosesTheSocketHoweverLongItIs() {
    String id = "é".repeat(200);
    try (Peer peer = site.start().socket().init()) {
      assertThat(peer.subscribe(id, "{ held }").subscribe(id, "{ me }").next())
          .startsWith("closed 4409 Subscriber for éé");
      site.desk.release();
    }
  }

  @Test
  void binaryAndOversizedMessagesCloseTheSocket() {
    Client client = site.start(builder -> builder.bodyLimit(1000));

    try (Peer binary = client.socket().init();
        Peer large = client.socket().init()) {
      assertThat(binary.sendBinary().next()).isEqualTo("closed 4400 A message must be text");
      assertThat(large.send(" ".repeat(1001)).next()).startsWith("closed 1009");
    }
  }

  @Test
  void aSocketThatNeverSaysHelloIsClosed() {
    try (Peer peer = site.start(builder -> builder.idleTimeout(Duration.ofMillis(900))).socket()) {
      assertThat(peer.next()).startsWith("closed 4408");
    }
  }

  @Test
  void anotherSubprotocolIsRefusedByName() {
    Client client = site.start();

    assertThatThrownBy(() -> client.socket("graphql-ws"))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            refused -> {
              assertThat(refused.getResponse().statusCode()).isEqualTo(400);
              assertThat(refused.getResponse().body().toString()).contains("graphql-transport-ws");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Sec-WebSocket-Version: 13\r\n",
        "Sec-WebSocket-Version: x\r\nSec-WebSocket-Key: a\r\n"
      })
  void aBrokenHandshakeIsTheClientsFault(String headers) throws IOException {
    String handshake =
        """
        GET /graphql HTTP/1.1\r
        Host: localhost\r
        Connection: Upgrade\r
        Upgrade: websocket\r
        Sec-WebSocket-Protocol: graphql-transport-ws\r
        """;

    try (Socket socket = site.start().raw(handshake + headers + "\r\n")) {
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 400");
    }
  }
}
