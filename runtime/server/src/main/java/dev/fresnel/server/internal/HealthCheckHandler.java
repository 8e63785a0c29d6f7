package dev.fresnel.server.internal;

import dev.fresnel.server.internal.http.HttpExchange;
import dev.fresnel.server.internal.operation.ServerSettings;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Answers the health and readiness checks, even during a shutdown. Other requests go to the next
 * handler.
 */
final class HealthCheckHandler extends Handler.Wrapper {
  private static final String HEALTH = "/health";
  private static final String READY = "/ready";

  private final ServerSettings settings;
  private final BooleanSupplier ready;

  HealthCheckHandler(Handler next, ServerSettings settings, BooleanSupplier ready) {
    super(next);
    this.settings = settings;
    this.ready = ready;
  }

  static boolean answers(String path) {
    return HEALTH.equals(path) || READY.equals(path);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    String path = request.getHttpURI().getCanonicalPath();
    if (!answers(path)) {
      return super.handle(request, response, callback);
    }
    HttpExchange exchange = new HttpExchange(request, response, callback, settings);
    String method = request.getMethod();
    if (!method.equals("GET") && !method.equals("HEAD")) {
      exchange.refuse(exchange.wrongMethod("GET, HEAD", "Use GET, not " + method));
    } else if (path.equals(HEALTH) || ready.getAsBoolean()) {
      exchange.send(HttpStatus.OK_200, "{\"status\":\"UP\"}");
    } else {
      exchange.send(HttpStatus.SERVICE_UNAVAILABLE_503, "{\"status\":\"DOWN\"}");
    }
    return true;
  }
}
