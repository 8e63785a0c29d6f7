package dev.fresnel.server.internal.socket;

import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.server.internal.operation.Call;
import dev.fresnel.server.internal.operation.Endpoint;
import dev.fresnel.server.internal.operation.Settings;
import dev.fresnel.server.internal.operation.Streams;
import java.util.List;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;
import org.eclipse.jetty.websocket.server.WebSocketCreator;

/** Turns handshakes into sockets. */
public final class SocketTransport {
  private static final String PROTOCOL = "graphql-transport-ws";

  private final Server server;
  private final ServerWebSocketContainer container;
  private final Settings settings;
  private final Streams streams;

  /** The transport of a server that has not started. */
  public SocketTransport(Server server, Settings settings, Streams streams) {
    this.server = server;
    this.settings = settings;
    this.streams = streams;
    container = ServerWebSocketContainer.ensure(server);
    container.setIdleTimeout(settings.idleTimeout());
    container.setMaxTextMessageSize(settings.bodyLimit());
    container.setMaxBinaryMessageSize(settings.bodyLimit());
  }

  /** Whether a request asks for a socket. */
  public static boolean isHandshake(Request request) {
    return request.getHeaders().contains(HttpHeader.UPGRADE, "websocket");
  }

  /** Accepts a handshake, or throws the refusal. */
  public void upgrade(Endpoint endpoint, Request request, Response response, Callback callback) {
    if (!request.getHeaders().contains(HttpHeader.SEC_WEBSOCKET_SUBPROTOCOL, PROTOCOL)) {
      throw HttpError.malformed("A WebSocket must ask for the subprotocol " + PROTOCOL);
    }
    Call call = new Call(request);
    WebSocketCreator creator =
        (handshake, accepted, unused) -> {
          accepted.setAcceptedSubProtocol(PROTOCOL);
          // Compression would cost every socket its own window, and every event a pass for each.
          accepted.setExtensions(List.of());
          return new Socket(
              settings,
              streams,
              server.getThreadPool(),
              server.getScheduler(),
              wire -> new Conversation(endpoint, call, wire));
        };
    boolean upgraded;
    try {
      upgraded = container.upgrade(creator, request, response, callback);
    } catch (RuntimeException e) {
      if (!(e instanceof HttpException)) {
        throw e;
      }
      upgraded = false;
    }
    if (!upgraded) {
      throw HttpError.malformed("The WebSocket handshake does not follow RFC 6455");
    }
  }
}
