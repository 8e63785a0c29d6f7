package dev.fresnel.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Request;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * Reads the GraphQL request of a POST. The application's own JSON mapper is passed over, since its
 * settings could round a number or rename a variable.
 */
final class PostedRequest {

  private PostedRequest() {}

  static Request read(HttpServletRequest http, int bodyLimit) throws Refusal, IOException {
    if (!http.getMethod().equals("POST")) {
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED, "Send the request as a POST");
    }
    if (!(parse(text(http, bodyLimit)) instanceof Map<?, ?> body)) {
      throw Refusal.malformed("A request must be a JSON object");
    }
    String query = entry(body, "query", String.class, "a string");
    if (query == null) {
      throw Refusal.malformed("The request has no \"query\"");
    }
    Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    Map<?, ?> sent = entry(body, "variables", Map.class, "an object");
    if (sent != null) {
      sent.forEach((name, value) -> variables.put(String.valueOf(name), value));
    }
    Request request =
        Request.of(query)
            .withOperationName(entry(body, "operationName", String.class, "a string"))
            .withVariables(variables);
    // Without the header, a container gives the server's own locale.
    return http.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
        ? request
        : request.withLocale(http.getLocale());
  }

  private static String text(HttpServletRequest http, int bodyLimit) throws Refusal, IOException {
    Charset charset = charset(http.getContentType());
    byte[] body = http.getInputStream().readNBytes(bodyLimit + 1);
    if (body.length > bodyLimit) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "The body is over the limit of " + bodyLimit + " bytes (fresnel.body-limit)");
    }
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      throw Refusal.malformed("The body is not valid " + charset.name());
    }
  }

  /** A page of another origin cannot send JSON without asking first, as it can a form. */
  private static Charset charset(@Nullable String contentType) throws Refusal {
    MediaType type;
    try {
      type = contentType == null ? MediaType.ALL : MediaType.parseMediaType(contentType);
    } catch (InvalidMediaTypeException e) {
      type = MediaType.ALL;
    }
    if (!type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON)) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE, "The Content-Type must be application/json");
    }
    return Objects.requireNonNullElse(type.getCharset(), UTF_8);
  }

  private static @Nullable Object parse(String text) throws Refusal {
    try {
      return Json.parse(text).value();
    } catch (IllegalArgumentException e) {
      throw Refusal.malformed(String.valueOf(e.getMessage()));
    }
  }

  private static <T> @Nullable T entry(Map<?, ?> body, String name, Class<T> type, String expected)
      throws Refusal {
    Object value = body.get(name);
    if (value != null && !type.isInstance(value)) {
      throw Refusal.malformed("\"" + name + "\" must be " + expected);
    }
    return type.cast(value);
  }
}
