package dev.fresnel.server.internal.http;

import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/**
 * Discards the rest of a body that has been refused. Otherwise Jetty resets the connection, and the
 * client loses the error response or its next request.
 */
final class RequestBodyDiscarder {
  private static final long MAX_BYTES = 64L * 1024 * 1024;

  private final Request request;
  private final Callback done;
  private long discarded;

  RequestBodyDiscarder(Request request, Callback done) {
    this.request = request;
    this.done = done;
  }

  void discard() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      discarded += chunk.remaining();
      boolean over = chunk.isLast() || Content.Chunk.isFailure(chunk) || discarded > MAX_BYTES;
      chunk.release();
      if (over) {
        done.succeeded();
        return;
      }
    }
    request.demand(this::discard);
  }
}
