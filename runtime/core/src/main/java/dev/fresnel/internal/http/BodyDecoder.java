package dev.fresnel.internal.http;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a POST into text, by its {@code Content-Type} and {@code Content-Encoding}.
 */
public final class BodyDecoder {
  private static final char REPLACEMENT = '\uFFFD';
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Charset charset;
  private final boolean gzipped;
  private final int limit;
  private final String limitSetting;

  /**
   * Throws an {@link HttpError} if the headers describe a body that cannot be read.
   *
   * @param limitSetting the name under which the application sets the limit
   */
  public BodyDecoder(
      @Nullable String contentType,
      @Nullable String contentEncoding,
      int limit,
      String limitSetting) {
    this.charset = charsetOf(contentType);
    this.gzipped = isGzip(contentEncoding);
    this.limit = limit;
    this.limitSetting = limitSetting;
  }

  /**
   * The text of the first {@code length} bytes. The limit applies before and after decompression.
   */
  public String decode(byte[] bytes, int length) {
    requireWithinLimit(length);
    if (!gzipped) {
      return text(bytes, length);
    }
    byte[] inflated = inflate(bytes, length);
    requireWithinLimit(inflated.length);
    return text(inflated, inflated.length);
  }

  private String text(byte[] bytes, int length) {
    String text = new String(bytes, 0, length, charset);
    // The fast decoder replaces invalid bytes with this character, but valid text may have it too.
    if (text.indexOf(REPLACEMENT) >= 0) {
      try {
        text = charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
      } catch (CharacterCodingException e) {
        throw HttpError.malformed("The body is not valid " + charset.name());
      }
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private byte[] inflate(byte[] bytes, int length) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes, 0, length))) {
      return in.readNBytes(limit + 1);
    } catch (IOException e) {
      throw HttpError.malformed("The body is not valid gzip");
    }
  }

  /** Throws an {@link HttpError} if a body of this many bytes is too large. */
  public void requireWithinLimit(long size) {
    if (size > limit) {
      throw HttpError.overLimit(
          "bodyLimit", "The body is over the limit of " + limit + " bytes (" + limitSetting + ")");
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
    HeaderValue type = HeaderValue.of(contentType);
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

  private static HttpError unsupported(String message) {
    return new HttpError(HttpURLConnection.HTTP_UNSUPPORTED_TYPE, message);
  }
}
