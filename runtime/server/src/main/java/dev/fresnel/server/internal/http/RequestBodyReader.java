package dev.fresnel.server.internal.http;

import dev.fresnel.internal.http.BodyDecoder;
import dev.fresnel.internal.http.HttpError;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Reads the text of a JSON body, and holds no thread while it waits for a slow client. */
final class RequestBodyReader {
  private final HttpExchange exchange;
  private final int limit;
  private final Consumer<String> reader;
  private final BodyDecoder decoder;
  private byte[] bytes = {};
  private int length;

  private RequestBodyReader(HttpExchange exchange, int limit, Consumer<String> reader) {
    Request request = exchange.request();
    this.exchange = exchange;
    this.limit = limit;
    this.reader = reader;
    this.decoder =
        new BodyDecoder(
            request.getHeaders().get(HttpHeader.CONTENT_TYPE),
            request.getHeaders().get(HttpHeader.CONTENT_ENCODING),
            limit,
            "bodyLimit");
    decoder.requireWithinLimit(request.getLength());
  }

  /**
   * Gives the text to {@code reader}, now or later. An exception from the reader becomes the
   * response.
   */
  static void read(HttpExchange exchange, int limit, Consumer<String> reader) {
    new RequestBodyReader(exchange, limit, reader).resume();
  }

  private void resume() {
    try {
      if (readAvailable()) {
        reader.accept(decoder.decode(bytes, length));
      } else {
        exchange.request().demand(this::resume);
      }
    } catch (RuntimeException | Error e) {
      // After a wait there is no handler above this frame, and the client would get no answer.
      exchange.refuse(HttpError.of(e));
    }
  }

  /** Reads the chunks that have arrived, and returns whether the body is complete. */
  private boolean readAvailable() {
    Request request = exchange.request();
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      if (Content.Chunk.isFailure(chunk)) {
        throw chunk.getFailure() instanceof TimeoutException
            ? new HttpError(HttpStatus.REQUEST_TIMEOUT_408, "The rest of the body did not arrive")
            : HttpError.malformed("The body is cut short, or its chunks are malformed");
      }
      try {
        append(chunk.getByteBuffer());
        if (chunk.isLast()) {
          return true;
        }
      } finally {
        chunk.release();
      }
    }
    return false;
  }

  private void append(ByteBuffer part) {
    int size = part.remaining();
    decoder.requireWithinLimit((long) length + size);
    // The buffer grows with the bytes received, because Content-Length may be false.
    if (length + size > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * length + size));
    }
    part.get(bytes, length, size);
    length += size;
  }
}
