package dev.fresnel.spring.internal;

import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Json;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;

/** Why an HTTP request holds no GraphQL request that could run. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;

  Refusal(HttpStatus status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static Refusal malformed(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST, message);
  }

  HttpStatus status() {
    return status;
  }

  String json() {
    ErrorCode code =
        status == HttpStatus.CONTENT_TOO_LARGE
            ? ErrorCode.LIMIT_EXCEEDED
            : ErrorCode.BAD_USER_INPUT;
    Map<String, Object> error =
        Map.of("message", String.valueOf(getMessage()), "extensions", Map.of("code", code.name()));
    return Json.of(Map.of("errors", List.of(error))).text();
  }
}
