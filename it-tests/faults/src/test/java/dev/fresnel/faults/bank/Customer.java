package dev.fresnel.faults.bank;

import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.faults.support.Reply;
import dev.fresnel.faults.support.Waiting;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;

/** One viewer's calls to a server on loopback. */
record Customer(int port, String name) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Reply send(String query) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(address("http"))
            .timeout(Waiting.PATIENCE)
            .header("Authorization", "Bearer " + name)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Jsons.text(Map.of("query", query))))
            .build();
    return Reply.of(HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
  }

  /** Subscribes on a new socket, and returns once the subscription is in place. */
  Line subscribe(String query) throws InterruptedException {
    Line line = new Line();
    line.socket =
        Waiting.result(
            HTTP.newWebSocketBuilder()
                .subprotocols("graphql-transport-ws")
                .header("Authorization", "Bearer " + name)
                .buildAsync(address("ws"), line));
    line.send(Map.of("type", "connection_init"));
    line.expect("connection_ack");
    line.send(Map.of("type", "subscribe", "id", "1", "payload", Map.of("query", query)));
    line.sync();
    return line;
  }

  private URI address(String scheme) {
    return URI.create(scheme + "://127.0.0.1:" + port + "/graphql");
  }

  static final class Line implements WebSocket.Listener {
    private final BlockingQueue<JsonNode> messages = new LinkedBlockingQueue<>();
    private final StringBuilder text = new StringBuilder();
    private WebSocket socket;

    Reply nextEvent() throws InterruptedException {
      return new Reply(expect("next").get("payload"));
    }

    /** Fails if anything arrives before the answer to a ping. */
    void sync() throws InterruptedException {
      send(Map.of("type", "ping"));
      expect("pong");
    }

    void leave(boolean politely) {
      if (politely) {
        Waiting.result(socket.sendClose(WebSocket.NORMAL_CLOSURE, ""));
      } else {
        socket.abort();
      }
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        JsonNode message = Jsons.tree(text.toString());
        text.setLength(0);
        if (!message.get("type").asString().equals("ping")) {
          messages.add(message);
        }
      }
      from.request(1);
      return null;
    }

    private void send(Map<String, ?> message) {
      Waiting.result(socket.sendText(Jsons.text(message), true));
    }

    private JsonNode expect(String type) throws InterruptedException {
      JsonNode message = messages.poll(Waiting.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (message == null || !message.get("type").asString().equals(type)) {
        throw new AssertionError("Expected " + type + ", but got " + message);
      }
      return message;
    }
  }
}
