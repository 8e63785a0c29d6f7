package dev.fresnel.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;

/** An HTTP response that is read while it is still being written. */
public final class Feed implements AutoCloseable {
  private final HttpResponse<InputStream> response;

  Feed(HttpResponse<InputStream> response) {
    this.response = response;
  }

  public String contentType() {
    return response.headers().firstValue("Content-Type").orElseThrow();
  }

  /** Reads ASCII text up to and including {@code end}. */
  public String until(String end) throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.indexOf(end, text.length() - end.length()) < 0) {
      int next = response.body().read();
      if (next < 0) {
        throw new AssertionError("The body ended before " + end + ", after: " + text);
      }
      text.append((char) next);
    }
    return text.toString();
  }

  /** The data of the next server-sent event. */
  public String event() throws IOException {
    until("event: next\ndata: ");
    return until("\n\n").strip();
  }

  public String rest() throws IOException {
    return new String(response.body().readAllBytes(), UTF_8);
  }

  @Override
  public void close() throws IOException {
    response.body().close();
  }
}
