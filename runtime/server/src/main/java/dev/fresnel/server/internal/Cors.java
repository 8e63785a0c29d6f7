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
 * handler says that with a wildcard, which a browser ignores on a request with cookies.
 */
final class Cors extends Handler.Wrapper {
  /** The longest that Chromium keeps the answer to a preflight. */
  private static final int PREFLIGHT_SECONDS = 7200;

  private final Set<String> origins;

  Cors(Handler next, Set<String> origins) {
    super(next);
    this.origins = origins;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HttpFields asked = request.getHeaders();
    HttpFields.Mutable answer = response.getHeaders();
    String origin = asked.get(HttpHeader.ORIGIN);
    if (origins.contains("*")) {
      answer.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, "*");
    } else {
      answer.add(HttpHeader.VARY, "Origin");
      if (origin == null || !origins.contains(origin.toLowerCase(Locale.ROOT))) {
        return super.handle(request, response, callback);
      }
      answer.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
      answer.put(HttpHeader.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
    }
    if (!HttpMethod.OPTIONS.is(request.getMethod())
        || !asked.contains(HttpHeader.ACCESS_CONTROL_REQUEST_METHOD)) {
      return super.handle(request, response, callback);
    }
    answer.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
    for (String headers : asked.getValuesList(HttpHeader.ACCESS_CONTROL_REQUEST_HEADERS)) {
      answer.add(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, headers);
    }
    answer.put(HttpHeader.ACCESS_CONTROL_MAX_AGE, PREFLIGHT_SECONDS);
    response.setStatus(HttpStatus.NO_CONTENT_204);
    callback.succeeded();
    return true;
  }
}
