package dev.fresnel.server.internal.socket;

import dev.fresnel.internal.http.HttpError;
import dev.fresnel.internal.http.JsonObject;
import dev.fresnel.internal.http.RequestParameters;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Response;
import dev.fresnel.server.internal.operation.AcceptedOperation;
import dev.fresnel.server.internal.operation.AuthenticatedClient;
import dev.fresnel.server.internal.operation.ClientHttpContext;
import dev.fresnel.server.internal.operation.ResponseForwarder;
import dev.fresnel.server.internal.operation.RouteEndpoint;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The graphql-transport-ws protocol on one socket. Messages come in one at a time. */
final class GraphQLWsProtocol {
  static final int MAX_OPERATIONS = 1_000;

  private static final int GOING_AWAY = 1001;
  private static final int BAD_REQUEST = 4400;
  private static final int UNAUTHORIZED = 4401;
  private static final int FORBIDDEN = 4403;
  private static final int INIT_TIMEOUT = 4408;
  private static final int DUPLICATE_ID = 4409;
  private static final int REPEATED_INIT = 4429;
  private static final int INTERNAL_ERROR = 4500;

  private final RouteEndpoint endpoint;
  private final ClientHttpContext handshake;
  private final WebSocketChannel channel;
  private final Map<String, ActiveOperation> operations = new ConcurrentHashMap<>();

  /** Queries and mutations whose last message is not written; a client would send them again. */
  private final AtomicInteger unanswered = new AtomicInteger();

  private @Nullable AuthenticatedClient client;
  private volatile boolean initialised;
  private volatile boolean draining;
  private volatile boolean closed;

  GraphQLWsProtocol(RouteEndpoint endpoint, ClientHttpContext handshake, WebSocketChannel channel) {
    this.endpoint = endpoint;
    this.handshake = handshake;
    this.channel = channel;
  }

  void receive(String text) {
    if (closed) {
      return;
    }
    try {
      JsonObject message =
          JsonObject.of(
              JsonObject.parse(text, "The message", endpoint.api().limits()), "A message");
      switch (Objects.requireNonNullElse(message.text("type"), "")) {
        case "connection_init" -> init(message.object("payload"));
        case "subscribe" -> subscribe(idOf(message), message.entries().get("payload"));
        case "complete" -> cancel(idOf(message));
        case "ping" -> channel.send("{\"type\":\"pong\"}", () -> {});
        case "pong" -> {}
        default ->
            throw HttpError.malformed("The message's \"type\" is not one that a client sends");
      }
    } catch (HttpError error) {
      close(BAD_REQUEST, error.reason());
    }
  }

  void receiveBinary() {
    close(BAD_REQUEST, "A message must be text");
  }

  /** Called when the time for {@code connection_init} is up. */
  void requireInit() {
    if (!initialised) {
      close(INIT_TIMEOUT, "Connection initialisation timeout");
    }
  }

  /** Called when the server is stopping. */
  void drain() {
    draining = true;
    closeIfDrained();
  }

  /** Called when the socket has closed. Cancels all operations. */
  void abandon() {
    closed = true;
    operations.keySet().forEach(this::cancel);
  }

  private void init(JsonObject payload) {
    if (initialised) {
      close(REPEATED_INIT, "Too many initialisation requests");
      return;
    }
    initialised = true;
    try {
      client = endpoint.authenticate(handshake.onSocket(payload.entries()));
      channel.send("{\"type\":\"connection_ack\"}", () -> {});
    } catch (RuntimeException e) {
      HttpError error = HttpError.of(e);
      close(HttpStatus.isServerError(error.status()) ? INTERNAL_ERROR : FORBIDDEN, error.reason());
    }
  }

  private void subscribe(String id, @Nullable Object payload) {
    if (client == null) {
      close(UNAUTHORIZED, "Unauthorized");
    } else if (operations.containsKey(id)) {
      close(DUPLICATE_ID, "Subscriber for " + id + " already exists");
    } else if (!draining) {
      // While draining, the close that follows makes the client send it again elsewhere.
      start(client, id, RequestParameters.of(payload));
    }
  }

  private void start(AuthenticatedClient caller, String id, RequestParameters parameters) {
    ActiveOperation running;
    try {
      if (operations.size() >= MAX_OPERATIONS) {
        throw HttpError.overLimit(
            "socketOperations", "A socket may have " + MAX_OPERATIONS + " operations at once");
      }
      running = new ActiveOperation(id, caller.prepare(parameters));
    } catch (RuntimeException e) {
      channel.send(error(id, HttpError.of(e).errors()), () -> {});
      return;
    }
    if (!running.isSubscription) {
      unanswered.incrementAndGet();
    }
    operations.put(id, running);
    if (closed) {
      cancel(id);
    } else if (running.isSubscription) {
      // Subscribe before reading the next message, which may be a mutation whose event is expected.
      running.forwarder.start();
    } else {
      channel.executor().execute(running.forwarder::start);
    }
  }

  private void cancel(String id) {
    ActiveOperation running = operations.remove(id);
    if (running != null) {
      running.forwarder.cancel();
      running.markAnswered();
    }
  }

  private void closeIfDrained() {
    if (draining && unanswered.get() == 0) {
      close(GOING_AWAY, "The server is shutting down");
    }
  }

  private void close(int code, String reason) {
    if (!closed) {
      abandon();
      channel.close(code, reason);
    }
  }

  private static String idOf(JsonObject message) {
    String id = message.text("id");
    if (id == null || id.isEmpty()) {
      throw HttpError.malformed("The message has no \"id\"");
    }
    return id;
  }

  private static String error(String id, Json errors) {
    return "{\"id\":" + Json.of(id) + ",\"type\":\"error\",\"payload\":" + errors + "}";
  }

  /** An operation from its {@code subscribe} to its last message. */
  private final class ActiveOperation implements ResponseForwarder.Sink {
    private final String id;
    private final String idEntry;
    private final boolean isSubscription;
    private final ResponseForwarder forwarder;

    ActiveOperation(String id, AcceptedOperation operation) {
      this.id = id;
      this.idEntry = "{\"id\":" + Json.of(id);
      this.isSubscription = operation.kindIfStreamed() == OperationKind.SUBSCRIPTION;
      this.forwarder = new ResponseForwarder(operation, this, channel.executor());
    }

    @Override
    public void next(Response response, Runnable written) {
      if (response.executed()) {
        channel.send(idEntry + ",\"type\":\"next\",\"payload\":" + response.json() + "}", written);
      } else {
        JsonObject refused = JsonObject.of(Json.parse(response.json()).value(), "A response");
        end(error(id, Json.of(refused.entries().get("errors"))));
      }
    }

    @Override
    public void complete() {
      end(idEntry + ",\"type\":\"complete\"}");
    }

    @Override
    public void fail(HttpError error) {
      end(error(id, error.errors()));
    }

    /** Frees the id first, since the client may use it again as soon as it has the message. */
    private void end(String message) {
      if (operations.remove(id, this)) {
        forwarder.cancel();
        channel.send(message, this::markAnswered);
      }
    }

    private void markAnswered() {
      if (!isSubscription) {
        unanswered.decrementAndGet();
        closeIfDrained();
      }
    }
  }
}
