package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Api;
import java.util.function.Function;

/** A route of a running server. */
public record Endpoint(
    Api api, Documents documents, Function<Call, Hooks> authenticator, boolean graphiQL) {

  /** Authenticates a caller, or throws what the user's hook threw. */
  public Visit admit(Call call) {
    return new Visit(this, authenticator.apply(call), call.locale());
  }
}
