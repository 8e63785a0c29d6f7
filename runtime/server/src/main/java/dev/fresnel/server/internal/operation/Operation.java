package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import java.util.concurrent.Flow;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that has passed the route's checks and middleware. */
public final class Operation {
  private static final Logger LOG = LoggerFactory.getLogger(Operation.class);

  private final Api api;
  private final Request request;
  private final Hooks hooks;

  Operation(Api api, Request request, Hooks hooks) {
    this.api = api;
    this.request = request;
    this.hooks = hooks;
  }

  /** What it would do. */
  public OperationKind kind() {
    return api.kindOf(request);
  }

  /**
   * The same, for a caller that only tells streams from the rest: it is {@code UNKNOWN} for a text
   * that cannot be one. Most texts are thus read once, and an invalid one is not parsed twice.
   */
  public OperationKind kindIfStreamed() {
    String text = request.query();
    return text.contains("subscription") || text.contains("defer") ? kind() : OperationKind.UNKNOWN;
  }

  /** Answers it in one piece. */
  public Response execute() {
    Response response = api.execute(request);
    observe(response);
    return response;
  }

  Flow.Publisher<Response> stream() {
    return api.stream(request);
  }

  void observe(Response response) {
    try {
      hooks.after(request, response);
    } catch (RuntimeException e) {
      // A write may have been committed, so the client must still hear the real outcome.
      LOG.error("Route middleware failed after an operation had run", e);
    }
  }
}
