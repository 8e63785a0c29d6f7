package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.internal.http.HeaderValue;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.ResponseMediaType;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/**
 * The forms of response that a client reads.
 *
 * @param json its choice for a response in one piece; null if it takes only streams
 */
record Accept(@Nullable ResponseMediaType json, Set<Framing> framings) {
  static Accept of(HttpFields headers) {
    List<String> lines = headers.getValuesList(HttpHeader.ACCEPT);
    Set<Framing> framings = EnumSet.noneOf(Framing.class);
    for (HeaderValue type : HeaderValue.ranked(lines)) {
      switch (type.value()) {
        case "text/event-stream" -> framings.add(Framing.EVENTS);
        case "multipart/mixed" -> framings.addAll(multipart(type.parameters()));
        default -> {}
      }
    }
    return new Accept(ResponseMediaType.negotiate(lines), framings);
  }

  /** Throws the refusal, unless the client reads something that the server writes. */
  void requireAny() {
    if (json == null && framings.isEmpty()) {
      throw HttpError.notAcceptable(
          "application/graphql-response+json, application/json, text/event-stream or"
              + " multipart/mixed");
    }
  }

  /** How to stream an operation; null to answer it in one piece. */
  @Nullable Framing framingOf(OperationKind kind) {
    if (kind == OperationKind.SUBSCRIPTION) {
      Framing framing = firstOf(Framing.EVENTS, Framing.SUBSCRIPTION_PARTS);
      if (framing == null) {
        throw HttpError.notAcceptable("text/event-stream for a subscription; or use a WebSocket");
      }
      return framing;
    }
    if (kind == OperationKind.DEFERRED_QUERY || json == null) {
      Framing framing = firstOf(Framing.DEFERRED_PARTS, Framing.EVENTS);
      if (framing == null && json == null) {
        throw HttpError.notAcceptable("application/json for anything but a subscription");
      }
      return framing;
    }
    return null;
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
