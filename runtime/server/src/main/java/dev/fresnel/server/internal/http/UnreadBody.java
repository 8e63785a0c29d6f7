package dev.fresnel.server.internal.http;

import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;

/**
 * Discards the rest of a body that has been refused. Jetty would reset the connection over it, so
 * that a client would lose the refusal, or the next request that it sends.
 */
final class UnreadBody {
  private static final long MOST_BYTES = 64L * 1024 * 1024;

  private final Request request;
  private final Callback done;
  private long discarded;

  UnreadBody(Request request, Callback done) {
    this.request = request;
    this.done = done;
  }

  void discard() {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      discarded += chunk.remaining();
      boolean over = chunk.isLast() || Content.Chunk.isFailure(chunk) || discarded > MOST_BYTES;
      chunk.release();
      if (over) {
        done.succeeded();
        return;
      }
    }
    request.demand(this::discard);
  }
}
