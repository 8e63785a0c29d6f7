package dev.fresnel.server.internal.socket;

import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.JsonObject;
import dev.fresnel.runtime.internal.http.RequestParameters;
import dev.fresnel.server.internal.operation.Call;
import dev.fresnel.server.internal.operation.Endpoint;
import dev.fresnel.server.internal.operation.Operation;
import dev.fresnel.server.internal.operation.Relay;
import dev.fresnel.server.internal.operation.Visit;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** The graphql-transport-ws protocol on one socket. Messages come in one at a time. */
final class Conversation {
  static final int MOST_OPERATIONS = 1_000;

  private static final int GOING_AWAY = 1001;
  private static final int BAD_REQUEST = 4400;
  private static final int UNAUTHORIZED = 4401;
  private static final int FORBIDDEN = 4403;
  private static final int INIT_TIMEOUT = 4408;
  private static final int DUPLICATE_ID = 4409;
  private static final int REPEATED_INIT = 4429;
  private static final int INTERNAL_ERROR = 4500;

  private final Endpoint endpoint;
  private final Call handshake;
  private final Wire wire;
  private final Map<String, Running> operations = new ConcurrentHashMap<>();

  /** Queries and mutations whose last message is not written; a client would send them again. */
  private final AtomicInteger unanswered = new AtomicInteger();

  private @Nullable Visit visit;
  private volatile boolean initialised;
  private volatile boolean draining;
  private volatile boolean closed;

  Conversation(Endpoint endpoint, Call handshake, Wire wire) {
    this.endpoint = endpoint;
    this.handshake = handshake;
    this.wire = wire;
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
        case "ping" -> wire.send("{\"type\":\"pong\"}", () -> {});
        case "pong" -> {}
        default ->
            throw HttpError.malformed("The message's \"type\" is not one that a client sends");
      }
    } catch (HttpError refusal) {
      close(BAD_REQUEST, refusal.reason());
    }
  }

  void receiveBinary() {
    close(BAD_REQUEST, "A message must be text");
  }

  /** The time for {@code connection_init} is up. */
  void requireInit() {
    if (!initialised) {
      close(INIT_TIMEOUT, "Connection initialisation timeout");
    }
  }

  /** The server is stopping. */
  void drain() {
    draining = true;
    closeIfDrained();
  }

  /** The socket is gone. */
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
      visit = endpoint.admit(handshake.onSocket(payload.entries()));
      wire.send("{\"type\":\"connection_ack\"}", () -> {});
    } catch (RuntimeException e) {
      HttpError refusal = HttpError.of(e);
      close(
          HttpStatus.isServerError(refusal.status()) ? INTERNAL_ERROR : FORBIDDEN,
          refusal.reason());
    }
  }

  private void subscribe(String id, @Nullable Object payload) {
    if (visit == null) {
      close(UNAUTHORIZED, "Unauthorized");
    } else if (operations.containsKey(id)) {
      close(DUPLICATE_ID, "Subscriber for " + id + " already exists");
    } else if (!draining) {
      // While draining, the close that follows makes the client send it again elsewhere.
      start(visit, id, RequestParameters.of(payload));
    }
  }

  private void start(Visit caller, String id, RequestParameters parameters) {
    Running running;
    try {
      if (operations.size() >= MOST_OPERATIONS) {
        throw HttpError.overLimit(
            "socketOperations", "A socket may have " + MOST_OPERATIONS + " operations at once");
      }
      running = new Running(id, caller.prepare(parameters));
    } catch (RuntimeException e) {
      wire.send(error(id, HttpError.of(e).errors()), () -> {});
      return;
    }
    if (!running.endless) {
      unanswered.incrementAndGet();
    }
    operations.put(id, running);
    if (closed) {
      cancel(id);
    } else if (running.endless) {
      // Before the next message is read, so that it hears of a mutation sent right after it.
      running.relay.start();
    } else {
      wire.executor().execute(running.relay::start);
    }
  }

  private void cancel(String id) {
    Running running = operations.remove(id);
    if (running != null) {
      running.relay.cancel();
      running.settle();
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
      wire.close(code, reason);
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
  private final class Running implements Relay.Sink {
    private final String id;
    private final String idEntry;
    private final boolean endless;
    private final Relay relay;

    Running(String id, Operation operation) {
      this.id = id;
      this.idEntry = "{\"id\":" + Json.of(id);
      this.endless = operation.kindIfStreamed() == OperationKind.SUBSCRIPTION;
      this.relay = new Relay(operation, this, wire.executor());
    }

    @Override
    public void next(Response response, Runnable written) {
      if (response.executed()) {
        wire.send(idEntry + ",\"type\":\"next\",\"payload\":" + response.json() + "}", written);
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
    public void fail(HttpError refusal) {
      end(error(id, refusal.errors()));
    }

    /** Frees the id first, since the client may use it again as soon as it has the message. */
    private void end(String message) {
      if (operations.remove(id, this)) {
        relay.cancel();
        wire.send(message, this::settle);
      }
    }

    private void settle() {
      if (!endless) {
        unanswered.decrementAndGet();
        closeIfDrained();
      }
    }
  }
}
