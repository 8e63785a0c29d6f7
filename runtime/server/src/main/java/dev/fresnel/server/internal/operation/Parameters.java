package dev.fresnel.server.internal.operation;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of one operation, as a client sent them.
 *
 * @param hash the SHA-256 of a persisted query, in lower case
 */
public record Parameters(
    @Nullable String query,
    @Nullable String hash,
    @Nullable String operationName,
    Map<String, @Nullable Object> variables) {

  /** Reads parsed JSON, or throws the refusal. */
  public static Parameters of(@Nullable Object json) {
    JsonObject request = JsonObject.of(json, "A request");
    return new Parameters(
        request.text("query"),
        hash(request.object("extensions").object("persistedQuery")),
        request.text("operationName"),
        request.object("variables").entries());
  }

  private static @Nullable String hash(JsonObject persisted) {
    if (persisted.entries().isEmpty()) {
      return null;
    }
    if (!Integer.valueOf(1).equals(persisted.entries().get("version"))) {
      throw Refusal.malformed("The \"version\" of \"persistedQuery\" must be 1");
    }
    String hash = persisted.text("sha256Hash");
    if (hash == null) {
      throw Refusal.malformed("\"persistedQuery\" has no \"sha256Hash\"");
    }
    return hash.toLowerCase(Locale.ROOT);
  }
}
