package dev.fresnel.internal.http;

import dev.fresnel.internal.json.JsonReader;
import dev.fresnel.runtime.Limits;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object from a client. An entry of the wrong type is refused by its name. */
public record JsonObject(Map<String, @Nullable Object> entries) {
  private static final JsonObject EMPTY = new JsonObject(Collections.emptyMap());

  /** Room for the query, the extensions and the other entries of a request or batch. */
  private static final int VALUES_BESIDE_VARIABLES = 1_000;

  /** Reads any JSON value; {@code what} begins the error message. */
  public static @Nullable Object parse(String text, String what, Limits limits) {
    try {
      return JsonReader.read(text, (long) limits.inputValues() + VALUES_BESIDE_VARIABLES);
    } catch (JsonReader.TooManyValuesException e) {
      throw HttpError.overLimit(
          "inputValues",
          "The number of input values is over the limit inputValues of " + limits.inputValues());
    } catch (IllegalArgumentException e) {
      throw HttpError.malformed(what + " cannot be read. " + e.getMessage());
    }
  }

  /** Views a parsed value as an object; {@code what} begins the error message. */
  @SuppressWarnings("unchecked") // The keys of parsed JSON are strings.
  public static JsonObject of(@Nullable Object value, String what) {
    if (value instanceof Map<?, ?> map) {
      return new JsonObject((Map<String, @Nullable Object>) map);
    }
    throw HttpError.malformed(what + " must be a JSON object");
  }

  /** A string entry; null if it is missing or null. */
  public @Nullable String text(String name) {
    Object value = entries.get(name);
    if (value == null || value instanceof String) {
      return (String) value;
    }
    throw HttpError.malformed("\"" + name + "\" must be a string");
  }

  /** An object entry; empty if it is missing or null. */
  public JsonObject object(String name) {
    Object value = entries.get(name);
    return value == null ? EMPTY : of(value, "\"" + name + "\"");
  }
}
