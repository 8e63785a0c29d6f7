package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Response;
import graphql.GraphQLError;
import java.util.Map;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;

/** The two media types of a GraphQL response, which differ in their status codes. */
enum JsonType {
  JSON("application/json; charset=utf-8"),
  GRAPHQL_RESPONSE("application/graphql-response+json; charset=utf-8");

  @SuppressWarnings("ImmutableEnumChecker") // Jetty shares its own such fields among responses.
  private final HttpField contentType;

  JsonType(String contentType) {
    this.contentType = new PreEncodedHttpField(HttpHeader.CONTENT_TYPE, contentType);
  }

  HttpField contentType() {
    return contentType;
  }

  int statusOf(Response response) {
    if (this == JSON || response.executed()) {
      return HttpStatus.OK_200;
    }
    return response.errors().stream().anyMatch(JsonType::internal)
        ? HttpStatus.INTERNAL_SERVER_ERROR_500
        : HttpStatus.BAD_REQUEST_400;
  }

  private static boolean internal(GraphQLError error) {
    Map<String, Object> extensions = error.getExtensions();
    return extensions != null
        && ErrorCode.INTERNAL_SERVER_ERROR.name().equals(extensions.get("code"));
  }
}
