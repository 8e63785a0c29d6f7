package dev.fresnel.server.internal;

import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.server.internal.http.CsrfGuard;
import dev.fresnel.server.internal.http.Exchange;
import dev.fresnel.server.internal.http.HttpTransport;
import dev.fresnel.server.internal.operation.Endpoint;
import dev.fresnel.server.internal.operation.Settings;
import dev.fresnel.server.internal.operation.Streams;
import dev.fresnel.server.internal.socket.SocketTransport;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;

/** Hands each request to its route's endpoint, over the transport that it asks for. */
final class Router extends Handler.Abstract {
  private final Map<String, Endpoint> endpoints = new HashMap<>();
  private final Settings settings;
  private final CsrfGuard csrf;
  private final HttpTransport http;
  private final SocketTransport sockets;

  Router(Server server, Settings settings, Map<String, Endpoint> routes, Streams streams) {
    routes.forEach(
        (path, endpoint) -> {
          endpoints.put(path, endpoint);
          endpoints.put(path + "/", endpoint);
        });
    this.settings = settings;
    this.csrf = new CsrfGuard(settings);
    this.http = new HttpTransport(settings, csrf, streams);
    this.sockets = new SocketTransport(server, settings, streams);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = new Exchange(request, response, callback, settings);
    try {
      String path = request.getHttpURI().getCanonicalPath();
      Endpoint endpoint = endpoints.get(path);
      if (endpoint == null) {
        throw new HttpError(HttpStatus.NOT_FOUND_404, "No route has the path " + path);
      }
      if (SocketTransport.isHandshake(request)) {
        csrf.check(request);
        sockets.upgrade(endpoint, request, response, callback);
      } else {
        http.serve(endpoint, exchange);
      }
    } catch (RuntimeException e) {
      exchange.refuse(HttpError.of(e));
    }
    return true;
  }
}
