package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.internal.http.RequestParameters;
import java.util.Locale;

/** An authenticated caller's use of an endpoint: one HTTP request, or one socket. */
public record Visit(Endpoint endpoint, Hooks hooks, Locale locale) {

  /** Finds the text that the parameters name and runs the middleware, or throws the refusal. */
  public Operation prepare(RequestParameters parameters) {
    Request request = parameters.toRequest(endpoint.documents().text(parameters), locale);
    return new Operation(endpoint.api(), hooks.before(request), hooks);
  }
}
