package dev.fresnel.server.internal.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingNestedCallback;

/** Makes and writes the bytes of response bodies. */
final class ResponseBytes {
  private static final int SLICE = 128 * 1024;

  private ResponseBytes() {}

  static ByteBuffer of(String text) {
    return ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
  }

  static ByteBuffer gzip(ByteBuffer plain) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.remaining() / 4);
    try (OutputStream out = new QuickGzip(packed)) {
      Channels.newChannel(out).write(plain.duplicate());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ByteBuffer.wrap(packed.toByteArray());
  }

  /**
   * Writes in slices, because the JDK copies all that is left of a heap buffer at each attempt to
   * send it, into native memory that the thread then keeps.
   */
  static void write(Content.Sink sink, boolean last, ByteBuffer bytes, Callback callback) {
    ByteBuffer rest = bytes.duplicate();
    if (rest.remaining() <= SLICE) {
      sink.write(last, rest, callback);
      return;
    }
    new IteratingNestedCallback(callback) {
      @Override
      protected Action process() {
        if (!rest.hasRemaining()) {
          return Action.SUCCEEDED;
        }
        ByteBuffer slice = rest.slice(rest.position(), Math.min(SLICE, rest.remaining()));
        rest.position(rest.position() + slice.remaining());
        sink.write(last && !rest.hasRemaining(), slice, this);
        return Action.SCHEDULED;
      }
    }.iterate();
  }

  /** A response is compressed anew for each request, so speed matters more than size. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 8192);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
