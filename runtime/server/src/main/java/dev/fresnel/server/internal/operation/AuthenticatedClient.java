package dev.fresnel.server.internal.operation;

import dev.fresnel.internal.http.RequestParameters;
import dev.fresnel.runtime.Request;
import java.util.Locale;

/** A client that an endpoint has authenticated, for one HTTP request or one WebSocket. */
public record AuthenticatedClient(RouteEndpoint endpoint, OperationHooks hooks, Locale locale) {

  /**
   * Finds the text that the parameters name and runs the middleware, or throws an {@link
   * HttpError}.
   */
  public AcceptedOperation prepare(RequestParameters parameters) {
    Request request = parameters.toRequest(endpoint.documents().text(parameters), locale);
    return new AcceptedOperation(endpoint.api(), hooks.before(request), hooks);
  }
}
