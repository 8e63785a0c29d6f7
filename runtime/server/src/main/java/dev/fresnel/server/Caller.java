package dev.fresnel.server;

import dev.fresnel.server.internal.operation.ClientHttpContext;
import java.net.InetAddress;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The HTTP request or the socket that an operation came on.
 *
 * <pre>{@code
 * String session = caller.cookie("session");
 * caller.addResponseHeader("X-Request-Id", UUID.randomUUID().toString());
 * }</pre>
 */
public final class Caller {
  private static final String BEARER = "Bearer ";

  private final ClientHttpContext call;

  Caller(ClientHttpContext call) {
    this.call = call;
  }

  /** The first header of a name, in any letter case. A socket has those of its handshake. */
  public @Nullable String header(String name) {
    return call.header(name);
  }

  /** The value of a cookie. */
  public @Nullable String cookie(String name) {
    return call.cookie(name);
  }

  /**
   * The token of {@code Authorization: Bearer}. A browser cannot set headers on a socket, so an
   * {@code Authorization} entry of {@link #connectionParams()} counts too, and comes first.
   */
  public @Nullable String bearerToken() {
    String value = header("Authorization");
    for (Map.Entry<String, @Nullable Object> entry : connectionParams().entrySet()) {
      if (entry.getKey().equalsIgnoreCase("Authorization")
          && entry.getValue() instanceof String text) {
        value = text;
      }
    }
    return value != null && value.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? value.substring(BEARER.length()).strip()
        : null;
  }

  /** The payload of a socket's {@code connection_init}; empty over HTTP. */
  public Map<String, @Nullable Object> connectionParams() {
    return call.connectionParams();
  }

  /** The other end of the connection, which behind a proxy is the proxy. */
  public InetAddress address() {
    return call.address();
  }

  /** Adds a header to the HTTP response. It does nothing on a socket, or once a stream is open. */
  public void addResponseHeader(String name, String value) {
    call.addResponseHeader(name, value);
  }
}
