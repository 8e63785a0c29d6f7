package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fresnel.runtime.Json;
import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No input is the server's fault. A normal run replays the seeds below, and any findings under
 * {@code FuzzingTestInputs}; with {@code JAZZER_FUZZ=1}, Jazzer looks for more.
 */
class FuzzingTest {
  private static final List<String> REQUESTS =
      List.of(
          "{\"query\":\"{ book(bookId: 1) { title } }\",\"operationName\":null}",
          "{\"query\":\"query Q($t: String!) { echo(text: $t)"
              + " }\",\"operationName\":\"Q\",\"variables\":{\"t\":\"\\ud800\\u0000\"}}",
          "{\"query\":\"query($n: Int) { books(first: $n, where: {title: {like: \\\"E%\\\"}}) {"
              + " data { title } } }\",\"variables\":{\"n\":1e999999999}}",
          "{\"query\":\"{ me }\",\"variables\":{\"n\":1e99999999999}}",
          "{\"query\":\"{ me }\",\"operationName\":\"\\udc00\"}",
          "{\"extensions\":{\"persistedQuery\":{\"version\":1,\"sha256Hash\":\"00\"}}}",
          "[{\"query\":\"{ me ... @defer { language } }\"},null,[]]");

  private static Site site;
  private static Client client;
  private static Peer peer;

  @BeforeAll
  static void start() {
    site = new Site();
    client = site.start();
  }

  @AfterAll
  static void stop() {
    if (peer != null) {
      peer.close();
    }
    site.stopServer();
    site.stopDatabase();
  }

  static Stream<byte[]> bodies() {
    return REQUESTS.stream().map(body -> body.getBytes(UTF_8));
  }

  static Stream<byte[]> messages() {
    return Stream.concat(
            REQUESTS.stream()
                .map(
                    request -> "{\"id\":\"1\",\"type\":\"subscribe\",\"payload\":" + request + "}"),
            Stream.of(
                "{\"id\":\"\\ud800\",\"type\":\"subscribe\",\"payload\":{\"query\":\"{ me }\"}}",
                "{\"id\":\"1\",\"type\":\"complete\"}",
                "{\"type\":\"connection_init\",\"payload\":{\"Authorization\":1}}",
                "{\"type\":\"pong\",\"payload\":{}}"))
        .map(message -> message.getBytes(UTF_8));
  }

  @MethodSource("bodies")
  @FuzzTest(maxDuration = "45s")
  void anyBodyGetsAGraphqlResponse(byte[] body) {
    Answer answer = client.with("Accept", "application/graphql-response+json").post(body);

    assertThat(answer.status()).as(answer.text()).isIn(200, 400, 413);
    assertThat(Json.parse(answer.text()).text())
        .containsAnyOf("\"data\":", "\"errors\":")
        .doesNotContain("\"errorId\":");
  }

  @MethodSource("messages")
  @FuzzTest(maxDuration = "45s")
  void anyMessageIsAnsweredOrClosesTheSocketByTheProtocol(byte[] bytes) {
    if (peer == null) {
      peer = client.socket().init();
    }
    String message = new String(bytes, UTF_8);
    peer.send(message);

    // Any other message that is in order has no answer, so a ping stands in for one.
    String reply = ofType(message, "subscribe") || ofType(message, "ping") ? peer.next() : ping();
    while (!reply.startsWith("closed") && Answer.at(reply, "type").equals("next")) {
      assertThat(reply).doesNotContain("\"errorId\":");
      reply = peer.next();
    }

    if (reply.startsWith("closed")) {
      peer.close();
      peer = null;
      assertThat(reply).matches("(?s)closed (4400|4429) .+");
    } else {
      assertThat(Answer.at(reply, "type")).isIn("complete", "error", "pong");
      assertThat(reply).doesNotContain("\"errorId\":");
    }
  }

  private static String ping() {
    return peer.send("{\"type\":\"ping\"}").next();
  }

  private static boolean ofType(String message, String type) {
    try {
      return Json.parse(message).value() instanceof Map<?, ?> map && type.equals(map.get("type"));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
