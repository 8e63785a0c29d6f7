package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.JsonObject;
import dev.fresnel.runtime.internal.http.RequestParameters;
import dev.fresnel.runtime.internal.http.ResponseMediaType;
import dev.fresnel.server.internal.operation.Endpoint;
import dev.fresnel.server.internal.operation.Operation;
import dev.fresnel.server.internal.operation.Settings;
import dev.fresnel.server.internal.operation.Streams;
import dev.fresnel.server.internal.operation.Visit;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/** Answers the HTTP requests to a route, by the GraphQL over HTTP specification. */
public final class HttpTransport {
  private static final String METHODS = "GET, POST, OPTIONS";

  private final Settings settings;
  private final CsrfGuard csrf;
  private final Streams streams;
  private final GraphiQL graphiQL = new GraphiQL();

  /** The transport of one server. */
  public HttpTransport(Settings settings, CsrfGuard csrf, Streams streams) {
    this.settings = settings;
    this.csrf = csrf;
    this.streams = streams;
  }

  /** Answers a request, now or later, or throws the refusal. */
  public void serve(Endpoint endpoint, Exchange exchange) {
    // A running operation is not an idle client; it has a deadline of its own.
    exchange.request().addIdleTimeoutListener(timeout -> false);
    String method = exchange.request().getMethod();
    switch (method) {
      case "POST" -> {
        exchange.accept().requireAny();
        RequestBody.read(exchange, settings.bodyLimit(), body -> post(endpoint, exchange, body));
      }
      case "GET" -> get(endpoint, exchange);
      case "OPTIONS" -> {
        exchange.response().setStatus(HttpStatus.NO_CONTENT_204);
        exchange.response().getHeaders().put(HttpHeader.ALLOW, METHODS);
        exchange.callback().succeeded();
      }
      default -> throw exchange.wrongMethod(METHODS, "Use GET or POST, not " + method);
    }
  }

  private void post(Endpoint endpoint, Exchange exchange, String body) {
    Visit visit = endpoint.admit(exchange.call());
    Object json = JsonObject.parse(body, "The body", endpoint.api().limits());
    if (json instanceof List<?> entries) {
      ResponseMediaType type = exchange.accept().json();
      if (type == null) {
        throw HttpError.notAcceptable("application/json for a batch");
      }
      exchange.send(HttpStatus.OK_200, type, Batch.run(visit, entries, settings.batchLimit()));
    } else {
      Operation operation = visit.prepare(RequestParameters.of(json));
      answer(exchange, operation, operation.kindIfStreamed());
    }
  }

  private void get(Endpoint endpoint, Exchange exchange) {
    Fields query = queryOf(exchange.request());
    if (endpoint.graphiQL() && graphiQL.serve(exchange, query)) {
      return;
    }
    csrf.check(exchange.request());
    exchange.accept().requireAny();
    Operation operation =
        endpoint.admit(exchange.call()).prepare(parametersOf(query, endpoint.api().limits()));
    OperationKind kind = operation.kind();
    if (kind == OperationKind.MUTATION) {
      throw exchange.wrongMethod("POST", "A mutation must be sent by POST");
    }
    answer(exchange, operation, kind);
  }

  private void answer(Exchange exchange, Operation operation, OperationKind kind) {
    Framing framing = exchange.accept().framingOf(kind);
    if (framing != null) {
      new ResponseStream(exchange, framing, operation, kind, streams).start();
      return;
    }
    ResponseMediaType type = Objects.requireNonNull(exchange.accept().json());
    Response response = operation.execute();
    exchange.send(type.statusOf(response), type, response.bytes());
  }

  private static Fields queryOf(Request request) {
    try {
      return Request.extractQueryParameters(request, StandardCharsets.UTF_8);
    } catch (RuntimeException e) {
      // Jetty's exception differs with the fault and with its version.
      throw HttpError.malformed("The query string is not percent-encoded UTF-8");
    }
  }

  private static RequestParameters parametersOf(Fields query, Limits limits) {
    Map<String, @Nullable Object> json = new HashMap<>();
    json.put("query", query.getValue("query"));
    json.put("operationName", query.getValue("operationName"));
    for (String name : List.of("variables", "extensions")) {
      String text = query.getValue(name);
      if (text != null && !text.isEmpty()) {
        json.put(name, JsonObject.parse(text, "\"" + name + "\"", limits));
      }
    }
    return RequestParameters.of(json);
  }
}
