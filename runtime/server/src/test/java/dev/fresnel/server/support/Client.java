package dev.fresnel.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.runtime.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The JDK's HTTP and WebSocket client, aimed at one path of a server on loopback. Immutable. */
public final class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port;
  private final String path;
  private final Map<String, String> headers;

  public Client(int port) {
    this(port, "/graphql", Map.of());
  }

  private Client(int port, String path, Map<String, String> headers) {
    this.port = port;
    this.path = path;
    this.headers = headers;
  }

  /** The JSON body of a request that has only a text. */
  public static String body(String query) {
    return Json.of(Map.of("query", query)).text();
  }

  public Client at(String path) {
    return new Client(port, path, headers);
  }

  public Client with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Client(port, path, more);
  }

  public Answer query(String query) {
    return post(body(query));
  }

  public Answer post(String body) {
    return post(body.getBytes(UTF_8));
  }

  public Answer post(byte[] body) {
    return json().send("POST", BodyPublishers.ofByteArray(body));
  }

  /** Sends names and values, in turn, in the address. */
  public Answer get(String... parameters) {
    StringBuilder target = new StringBuilder(path);
    for (int i = 0; i < parameters.length; i += 2) {
      target.append(i == 0 ? '?' : '&').append(parameters[i]).append('=');
      target.append(URLEncoder.encode(parameters[i + 1], UTF_8));
    }
    return at(target.toString()).send("GET", BodyPublishers.noBody());
  }

  public Answer send(String method, BodyPublisher body) {
    return new Answer(exchange(method, body, BodyHandlers.ofByteArray()));
  }

  /** Posts a query, and returns once the headers of the response have come. */
  public Feed stream(String accept, String query) {
    HttpResponse<InputStream> response =
        json()
            .with("Accept", accept)
            .exchange("POST", BodyPublishers.ofString(body(query)), BodyHandlers.ofInputStream());
    return new Feed(response);
  }

  public Peer socket() {
    return socket("graphql-transport-ws");
  }

  public Peer socket(String subprotocol) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder().subprotocols(subprotocol);
    headers.forEach(builder::header);
    return new Peer(builder, URI.create("ws://127.0.0.1:" + port + path));
  }

  /** Sends text as it is, on a connection with a small window, which fills soon if not read. */
  public Socket raw(String text) throws IOException {
    Socket socket = new Socket();
    socket.setReceiveBufferSize(8192);
    socket.setSoTimeout(10_000);
    socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  /** Posts a query on a {@link #raw} connection, which the server closes after its response. */
  public Socket rawQuery(String accept, String query) throws IOException {
    return raw(
        "POST /graphql HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
            + ("Content-Type: application/json\r\nAccept: " + accept + "\r\n")
            + ("Content-Length: " + body(query).length() + "\r\n\r\n" + body(query)));
  }

  private Client json() {
    return headers.containsKey("Content-Type") ? this : with("Content-Type", "application/json");
  }

  private <T> HttpResponse<T> exchange(
      String method, BodyPublisher body, HttpResponse.BodyHandler<T> handler) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofSeconds(20))
            .method(method, body);
    headers.forEach(request::header);
    try {
      return HTTP.send(request.build(), handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
