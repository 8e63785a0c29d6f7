package dev.fresnel.server.internal.http;

import dev.fresnel.server.internal.operation.Preference;
import dev.fresnel.server.internal.operation.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Reads the text of a JSON body, and holds no thread while it waits for a slow client. */
final class RequestBody {
  private static final char REPLACEMENT = '\uFFFD';
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Exchange exchange;
  private final int limit;
  private final Consumer<String> reader;
  private final Charset charset;
  private final boolean gzipped;
  private byte[] bytes = {};
  private int length;

  private RequestBody(Exchange exchange, int limit, Consumer<String> reader) {
    Request request = exchange.request();
    this.exchange = exchange;
    this.limit = limit;
    this.reader = reader;
    this.charset = charsetOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE));
    this.gzipped = isGzip(request.getHeaders().get(HttpHeader.CONTENT_ENCODING));
    requireWithinLimit(request.getLength());
  }

  /** Gives the text to {@code reader}, now or later. What that throws becomes the answer. */
  static void read(Exchange exchange, int limit, Consumer<String> reader) {
    new RequestBody(exchange, limit, reader).resume();
  }

  private void resume() {
    try {
      if (fill()) {
        reader.accept(text());
      } else {
        exchange.request().demand(this::resume);
      }
    } catch (RuntimeException | Error e) {
      // After a wait there is no handler above this frame, and the client would get no answer.
      exchange.refuse(Refusal.of(e));
    }
  }

  /** Takes what has arrived, and says whether that is all. */
  private boolean fill() {
    Request request = exchange.request();
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      if (Content.Chunk.isFailure(chunk)) {
        throw chunk.getFailure() instanceof TimeoutException
            ? new Refusal(HttpStatus.REQUEST_TIMEOUT_408, "The rest of the body did not arrive")
            : Refusal.malformed("The body is cut short, or its chunks are malformed");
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
    requireWithinLimit((long) length + size);
    // Memory follows what has come, not what Content-Length promises.
    if (length + size > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(limit, 2L * length + size));
    }
    part.get(bytes, length, size);
    length += size;
  }

  private String text() {
    if (gzipped) {
      inflate();
    }
    String text = new String(bytes, 0, length, charset);
    // The quick decoder hides bad bytes behind this character, which a client may also mean.
    if (text.indexOf(REPLACEMENT) >= 0) {
      try {
        text = charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
      } catch (CharacterCodingException e) {
        throw Refusal.malformed("The body is not valid " + charset.name());
      }
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private void inflate() {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes, 0, length))) {
      bytes = in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw Refusal.malformed("The body is not valid gzip");
    }
    length = bytes.length;
    requireWithinLimit(length);
  }

  private void requireWithinLimit(long size) {
    if (size > limit) {
      throw Refusal.overLimit("bodyLimit", "The body is over the limit of " + limit + " bytes");
    }
  }

  /** No other type is taken: a browser sends forms and plain text across sites without asking. */
  private static Charset charsetOf(@Nullable String contentType) {
    if ("application/json".equals(contentType)) {
      return StandardCharsets.UTF_8;
    }
    if (contentType == null) {
      throw unsupported("The request has no Content-Type; send application/json");
    }
    Preference type = Preference.of(contentType);
    if (!type.value().equals("application/json")) {
      throw unsupported("The Content-Type must be application/json, not " + type.value());
    }
    String name = type.parameters().getOrDefault("charset", "utf-8");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw unsupported("The charset " + name + " is unknown; send utf-8");
    }
  }

  private static boolean isGzip(@Nullable String encoding) {
    return switch (encoding == null ? "" : encoding.toLowerCase(Locale.ROOT)) {
      case "", "identity" -> false;
      case "gzip", "x-gzip" -> true;
      default -> throw unsupported("The Content-Encoding must be gzip or none, not " + encoding);
    };
  }

  private static Refusal unsupported(String message) {
    return new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, message);
  }
}
