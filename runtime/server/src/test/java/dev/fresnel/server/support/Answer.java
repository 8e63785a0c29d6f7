package dev.fresnel.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Json;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;

/** A whole HTTP response. */
public final class Answer {
  private final HttpResponse<byte[]> response;

  Answer(HttpResponse<byte[]> response) {
    this.response = response;
  }

  /** The value at a path such as {@code errors.0.message} in JSON text; null if there is none. */
  public static Object at(String json, String path) {
    Object value = Json.parse(json).value();
    for (String step : path.split("\\.", -1)) {
      if (value instanceof List<?> list) {
        value = list.get(Integer.parseInt(step));
      } else {
        value = value == null ? null : ((Map<?, ?>) value).get(step);
      }
    }
    return value;
  }

  public Object at(String path) {
    return at(text(), path);
  }

  public int status() {
    return response.statusCode();
  }

  public String header(String name) {
    List<String> values = response.headers().allValues(name);
    return values.isEmpty() ? null : String.join(", ", values);
  }

  public byte[] bytes() {
    return response.body();
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  public void assertRefused(int status, String code, String cause) {
    assertThat(status()).as(text()).isEqualTo(status);
    assertThat(at("errors.0.extensions.code")).isEqualTo(code);
    assertThat((String) at("errors.0.message")).contains(cause);
    assertThat(text()).doesNotContain("\"data\"");
  }
}
