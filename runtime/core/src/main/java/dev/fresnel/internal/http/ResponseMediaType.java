package dev.fresnel.internal.http;

import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Response;
import graphql.GraphQLError;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The two media types of a GraphQL response, which differ in their status codes. */
public enum ResponseMediaType {
  JSON("application/json; charset=utf-8"),
  GRAPHQL_RESPONSE("application/graphql-response+json; charset=utf-8");

  private final String contentType;

  ResponseMediaType(String contentType) {
    this.contentType = contentType;
  }

  /** The type that the lines of an {@code Accept} header prefer, or null if they allow neither. */
  public static @Nullable ResponseMediaType negotiate(List<String> accept) {
    if (accept.isEmpty() || accept.get(0).isBlank()) {
      return JSON;
    }
    for (HeaderValue type : HeaderValue.ranked(accept)) {
      switch (type.value()) {
        case "application/graphql-response+json" -> {
          return GRAPHQL_RESPONSE;
        }
        case "application/json", "application/*", "*/*" -> {
          return JSON;
        }
        default -> {}
      }
    }
    return null;
  }

  /** The value of the {@code Content-Type} header. */
  public String contentType() {
    return contentType;
  }

  /** The HTTP status that goes with a response of this type. */
  public int statusOf(Response response) {
    if (this == JSON || response.executed()) {
      return HttpURLConnection.HTTP_OK;
    }
    return response.errors().stream().anyMatch(ResponseMediaType::internal)
        ? HttpURLConnection.HTTP_INTERNAL_ERROR
        : HttpURLConnection.HTTP_BAD_REQUEST;
  }

  private static boolean internal(GraphQLError error) {
    Map<String, Object> extensions = error.getExtensions();
    return extensions != null
        && ErrorCode.INTERNAL_SERVER_ERROR.name().equals(extensions.get("code"));
  }
}
