package dev.fresnel.server.internal;

import java.util.Locale;
import java.util.Set;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Lets pages of the allowed origins call the server with whichever headers they need. Jetty's own
 * handler allows headers with a wildcard, which a browser ignores on a request with cookies.
 */
final class CorsHandler extends Handler.Wrapper {
  /** The longest that Chromium keeps the answer to a preflight. */
  private static final int PREFLIGHT_SECONDS = 7200;

  private final Set<String> origins;

  CorsHandler(Handler next, Set<String> origins) {
    super(next);
    this.origins = origins;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HttpFields requestHeaders = request.getHeaders();
    HttpFields.Mutable responseHeaders = response.getHeaders();
    String origin = requestHeaders.get(HttpHeader.ORIGIN);
    if (origins.contains("*")) {
      responseHeaders.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
    } else {
      responseHeaders.add(HttpHeader.VARY, "Origin");
      if (origin == null || !origins.contains(origin.toLowerCase(Locale.ROOT))) {
        return super.handle(request, response, callback);
      }
      responseHeaders.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
      responseHeaders.put(HttpHeader.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
    }
    if (!HttpMethod.OPTIONS.is(request.getMethod())
        || !requestHeaders.contains(HttpHeader.ACCESS_CONTROL_REQUEST_METHOD)) {
      return super.handle(request, response, callback);
    }
    responseHeaders.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
    for (String headers : requestHeaders.getValuesList(HttpHeader.ACCESS_CONTROL_REQUEST_HEADERS)) {
      responseHeaders.add(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, headers);
    }
    responseHeaders.put(HttpHeader.ACCESS_CONTROL_MAX_AGE, PREFLIGHT_SECONDS);
    response.setStatus(HttpStatus.NO_CONTENT_204);
    callback.succeeded();
    return true;
  }
}
