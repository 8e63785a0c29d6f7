package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.jetty.http.HttpStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Why the server will not run a request: a GraphQL error, and the HTTP status that goes with it.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Logger LOG = LoggerFactory.getLogger(Refusal.class);

  private final int status;
  private final LinkedHashMap<String, Object> extensions = new LinkedHashMap<>();

  Refusal(int status, String code, String message) {
    super(message, null, false, false);
    this.status = status;
    extensions.put("code", code);
  }

  /** A refusal with the code that suits its status. */
  public Refusal(int status, String message) {
    this(status, codeOf(status).name(), message);
  }

  /** A request that is not well formed. */
  public static Refusal malformed(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, message);
  }

  /** A request over one of the server's limits. */
  public static Refusal overLimit(String limit, String message) {
    Refusal refusal = new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, message);
    refusal.extensions.put("limit", limit);
    return refusal;
  }

  /** What a client may know of a failure. Anything unexpected is masked, and logged under an id. */
  public static Refusal of(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof ClientException shown) {
      Refusal refusal = new Refusal(statusOf(shown.code()), shown.code(), shown.getMessage());
      shown.extensions().forEach(refusal.extensions::putIfAbsent);
      try {
        // Found out here, because nothing would catch it while the refusal is being sent.
        refusal.errors();
        return refusal;
      } catch (IllegalArgumentException notJson) {
        notJson.addSuppressed(shown);
        return of(notJson);
      }
    }
    String id = UUID.randomUUID().toString();
    LOG.error("Internal server error {}", id, failure);
    Refusal refusal = new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "Internal server error");
    refusal.extensions.put("errorId", id);
    return refusal;
  }

  /** The HTTP status. */
  public int status() {
    return status;
  }

  /** What the client is told. */
  public String reason() {
    return Objects.requireNonNull(getMessage());
  }

  /** The {@code errors} entry of a GraphQL response. */
  public Json errors() {
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("message", reason());
    error.put("extensions", extensions);
    return Json.of(List.of(error));
  }

  /** A whole GraphQL response. */
  public String json() {
    return "{\"errors\":" + errors().text() + "}";
  }

  private static ErrorCode codeOf(int status) {
    return switch (status) {
      case HttpStatus.FORBIDDEN_403 -> ErrorCode.FORBIDDEN;
      case HttpStatus.NOT_FOUND_404 -> ErrorCode.NOT_FOUND;
      case HttpStatus.PAYLOAD_TOO_LARGE_413,
          HttpStatus.URI_TOO_LONG_414,
          HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431 ->
          ErrorCode.LIMIT_EXCEEDED;
      case HttpStatus.INTERNAL_SERVER_ERROR_500, HttpStatus.SERVICE_UNAVAILABLE_503 ->
          ErrorCode.INTERNAL_SERVER_ERROR;
      default -> ErrorCode.BAD_USER_INPUT;
    };
  }

  private static int statusOf(String code) {
    return switch (code) {
      case "UNAUTHENTICATED" -> HttpStatus.UNAUTHORIZED_401;
      case "FORBIDDEN" -> HttpStatus.FORBIDDEN_403;
      case "NOT_FOUND" -> HttpStatus.NOT_FOUND_404;
      case "CONFLICT" -> HttpStatus.CONFLICT_409;
      case "LIMIT_EXCEEDED" -> HttpStatus.TOO_MANY_REQUESTS_429;
      case "INTERNAL_SERVER_ERROR" -> HttpStatus.INTERNAL_SERVER_ERROR_500;
      default -> HttpStatus.BAD_REQUEST_400;
    };
  }
}
