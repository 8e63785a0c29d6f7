package dev.fresnel.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class BodyDecoderTest {
  private static final String JSON = "application/json";

  private static String decode(String type, String encoding, byte[] body) {
    return new BodyDecoder(type, encoding, 100, "bodyLimit").decode(body, body.length);
  }

  private static void assertRefused(int status, String type, String encoding, byte[] body) {
    assertThatThrownBy(() -> decode(type, encoding, body))
        .isInstanceOfSatisfying(HttpError.class, e -> assertThat(e.status()).isEqualTo(status));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void theCharsetAndEncodingAreObeyed() throws IOException {
    assertThat(decode("Application/JSON; charset=\"latin1\"", null, "é".getBytes(ISO_8859_1)))
        .isEqualTo("é");
    assertThat(decode(JSON, "gzip", gzip("\uFEFF\uFFFD"))).isEqualTo("\uFFFD");
  }

  @Test
  void eachFaultHasItsStatus() throws IOException {
    assertRefused(415, null, null, new byte[0]);
    assertRefused(415, "text/plain", null, new byte[0]);
    assertRefused(415, JSON + "; charset=unknown", null, new byte[0]);
    assertRefused(415, JSON, "br", new byte[0]);
    assertRefused(400, JSON, null, "é".getBytes(ISO_8859_1));
    assertRefused(400, JSON, "gzip", new byte[9]);
    assertRefused(413, JSON, null, new byte[101]);
    assertRefused(413, JSON, "gzip", gzip(" ".repeat(101)));
  }
}
