package dev.fresnel.internal.http;

import dev.fresnel.runtime.Request;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one operation, as a client sent them.
 *
 * @param hash the SHA-256 of a persisted query, in lower case
 */
public record RequestParameters(
    @Nullable String query,
    @Nullable String hash,
    @Nullable String operationName,
    Map<String, @Nullable Object> variables) {

  /** Reads parsed JSON, or throws an {@link HttpError}. */
  public static RequestParameters of(@Nullable Object json) {
    JsonObject request = JsonObject.of(json, "A request");
    return new RequestParameters(
        request.text("query"),
        hash(request.object("extensions").object("persistedQuery")),
        request.text("operationName"),
        request.object("variables").entries());
  }

  /** The query's text, for a transport that has no other way to find it. */
  public String requireQuery() {
    if (query == null) {
      throw HttpError.malformed("The request has no \"query\"");
    }
    return query;
  }

  /** The request that runs a query text with these parameters. */
  public Request toRequest(String text, Locale locale) {
    return Request.of(text)
        .withOperationName(operationName)
        .withVariables(variables)
        .withLocale(locale);
  }

  private static @Nullable String hash(JsonObject persisted) {
    if (persisted.entries().isEmpty()) {
      return null;
    }
    if (!Integer.valueOf(1).equals(persisted.entries().get("version"))) {
      throw HttpError.malformed("The \"version\" of \"persistedQuery\" must be 1");
    }
    String hash = persisted.text("sha256Hash");
    if (hash == null) {
      throw HttpError.malformed("\"persistedQuery\" has no \"sha256Hash\"");
    }
    return hash.toLowerCase(Locale.ROOT);
  }
}
