package dev.fresnel.server.internal.operation;

import dev.fresnel.runtime.Json;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object from a client. An entry of the wrong type is refused by its name. */
public record JsonObject(Map<String, @Nullable Object> entries) {
  private static final JsonObject EMPTY = new JsonObject(Collections.emptyMap());

  /** Reads any JSON value; {@code what} begins the refusal's sentence. */
  public static @Nullable Object parse(String text, String what) {
    try {
      return Json.parse(text).value();
    } catch (IllegalArgumentException e) {
      throw Refusal.malformed(what + " cannot be read. " + e.getMessage());
    }
  }

  /** Views a parsed value as an object; {@code what} begins the refusal's sentence. */
  @SuppressWarnings("unchecked") // The keys of parsed JSON are strings.
  public static JsonObject of(@Nullable Object value, String what) {
    if (value instanceof Map<?, ?> map) {
      return new JsonObject((Map<String, @Nullable Object>) map);
    }
    throw Refusal.malformed(what + " must be a JSON object");
  }

  /** A string entry; null if it is missing or null. */
  public @Nullable String text(String name) {
    Object value = entries.get(name);
    if (value == null || value instanceof String) {
      return (String) value;
    }
    throw Refusal.malformed("\"" + name + "\" must be a string");
  }

  /** An object entry; empty if it is missing or null. */
  public JsonObject object(String name) {
    Object value = entries.get(name);
    return value == null ? EMPTY : of(value, "\"" + name + "\"");
  }
}
