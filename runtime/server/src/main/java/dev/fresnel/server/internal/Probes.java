package dev.fresnel.server.internal;

import dev.fresnel.server.internal.http.Exchange;
import dev.fresnel.server.internal.operation.Settings;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Answers the health and readiness checks, during a shutdown too, and passes on all else. */
final class Probes extends Handler.Wrapper {
  private static final String HEALTH = "/health";
  private static final String READY = "/ready";

  private final Settings settings;
  private final BooleanSupplier ready;

  Probes(Handler next, Settings settings, BooleanSupplier ready) {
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
    Exchange exchange = new Exchange(request, response, callback, settings);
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
