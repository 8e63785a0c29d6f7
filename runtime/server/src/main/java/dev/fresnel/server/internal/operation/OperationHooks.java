package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;

/** The user's code around the operations of one authenticated caller. */
public interface OperationHooks {

  /** Adds the caller's identity, and runs the middleware. */
  Request before(Request request);

  /** Passes a response to the middleware. */
  void after(Request request, Response response);
}
