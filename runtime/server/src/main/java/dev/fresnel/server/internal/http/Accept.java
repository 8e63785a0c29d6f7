package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.OperationKind;
import dev.fresnel.server.internal.operation.Preference;
import dev.fresnel.server.internal.operation.Refusal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * The forms of response that a client reads.
 *
 * @param json its choice for a response in one piece; null if it takes only streams
 */
record Accept(@Nullable JsonType json, Set<Framing> framings) {
  private static final Accept DEFAULT = new Accept(JsonType.JSON, Set.of());

  static Accept of(HttpFields headers) {
    String first = headers.get(HttpHeader.ACCEPT);
    if (first == null || first.isBlank()) {
      return DEFAULT;
    }
    JsonType json = null;
    Set<Framing> framings = EnumSet.noneOf(Framing.class);
    for (Preference type : Preference.ranked(headers, HttpHeader.ACCEPT)) {
      switch (type.value()) {
        case "application/graphql-response+json" ->
            json = json == null ? JsonType.GRAPHQL_RESPONSE : json;
        case "application/json", "application/*", "*/*" ->
            json = json == null ? JsonType.JSON : json;
        case "text/event-stream" -> framings.add(Framing.EVENTS);
        case "multipart/mixed" -> framings.addAll(multipart(type.parameters()));
        default -> {}
      }
    }
    return new Accept(json, framings);
  }

  /** Throws the refusal, unless the client reads something that the server writes. */
  void requireAny() {
    if (json == null && framings.isEmpty()) {
      throw unacceptable(
          "application/graphql-response+json, application/json, text/event-stream or"
              + " multipart/mixed");
    }
  }

  /** How to stream an operation; null to answer it in one piece. */
  @Nullable Framing framingOf(OperationKind kind) {
    if (kind == OperationKind.SUBSCRIPTION) {
      Framing framing = firstOf(Framing.EVENTS, Framing.SUBSCRIPTION_PARTS);
      if (framing == null) {
        throw unacceptable("text/event-stream for a subscription; or use a WebSocket");
      }
      return framing;
    }
    if (kind == OperationKind.DEFERRED_QUERY || json == null) {
      Framing framing = firstOf(Framing.DEFERRED_PARTS, Framing.EVENTS);
      if (framing == null && json == null) {
        throw unacceptable("application/json for anything but a subscription");
      }
      return framing;
    }
    return null;
  }

  static Refusal unacceptable(String types) {
    return new Refusal(HttpStatus.NOT_ACCEPTABLE_406, "The Accept header must allow " + types);
  }

  private @Nullable Framing firstOf(Framing best, Framing other) {
    if (framings.contains(best)) {
      return best;
    }
    return framings.contains(other) ? other : null;
  }

  private static List<Framing> multipart(Map<String, String> parameters) {
    if (parameters.containsKey("subscriptionspec")) {
      return List.of(Framing.SUBSCRIPTION_PARTS);
    }
    // A client that reads only a later format of @defer is better off with one whole response.
    boolean readsOurs =
        !parameters.containsKey("incrementalspec")
            && parameters.getOrDefault("deferspec", "20220824").equals("20220824");
    return readsOurs ? List.of(Framing.DEFERRED_PARTS) : List.of();
  }
}
