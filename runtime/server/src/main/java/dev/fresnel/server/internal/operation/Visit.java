package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Request;
import java.util.Locale;

/** An authenticated caller's use of an endpoint: one HTTP request, or one socket. */
public record Visit(Endpoint endpoint, Hooks hooks, Locale locale) {

  /** Finds the text that the parameters name and runs the middleware, or throws the refusal. */
  public Operation prepare(Parameters parameters) {
    Request request =
        Request.of(endpoint.documents().text(parameters))
            .withOperationName(parameters.operationName())
            .withVariables(parameters.variables())
            .withLocale(locale);
    return new Operation(endpoint.api(), hooks.before(request), hooks);
  }
}
