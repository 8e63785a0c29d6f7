package dev.fresnel.server.internal.http;

import dev.fresnel.internal.http.HttpError;
import dev.fresnel.server.internal.operation.ServerSettings;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;

/**
 * Protects against cross-site request forgery. A browser sends two kinds of cross-origin request
 * without a preflight: a GET and a WebSocket handshake. A POST must be JSON, which CORS already
 * guards.
 *
 * <p>The check uses headers that browsers add and pages cannot change, so other clients need no
 * token.
 */
public final class CsrfGuard {
  private final ServerSettings settings;

  /** Creates the guard of one server. */
  public CsrfGuard(ServerSettings settings) {
    this.settings = settings;
  }

  /** Throws an {@link HttpError} if the request came from a page whose origin is not allowed. */
  public void check(Request request) {
    if (settings.csrfProtection() && !trusted(request.getHeaders())) {
      throw new HttpError(
          HttpStatus.FORBIDDEN_403,
          "Refused as a possible cross-site request forgery: the page's origin is not allowed");
    }
  }

  private boolean trusted(HttpFields headers) {
    String origin = headers.get(HttpHeader.ORIGIN);
    if (origin != null && settings.origins().contains(origin.toLowerCase(Locale.ROOT))) {
      return true;
    }
    if (settings.origins().contains("*") && !hasBrowserCredentials(headers)) {
      return true;
    }
    String site = headers.get("Sec-Fetch-Site");
    if (site != null) {
      return site.equals("same-origin") || site.equals("none");
    }
    // The scheme is not compared, since a proxy may have ended TLS.
    return origin == null
        || origin
            .substring(origin.lastIndexOf('/') + 1)
            .equalsIgnoreCase(headers.get(HttpHeader.HOST));
  }

  /** Whether the request has credentials that a browser adds automatically for any page. */
  private static boolean hasBrowserCredentials(HttpFields headers) {
    String authorization = headers.get(HttpHeader.AUTHORIZATION);
    return headers.contains(HttpHeader.COOKIE)
        || (authorization != null && !authorization.toLowerCase(Locale.ROOT).startsWith("bearer "));
  }
}
