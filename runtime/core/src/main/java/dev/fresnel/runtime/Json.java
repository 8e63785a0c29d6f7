package dev.fresnel.runtime;

import dev.fresnel.internal.json.JsonReader;
import dev.fresnel.internal.json.JsonWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value: the Java type of the {@code JSON} scalar and of JSON columns. A {@code Map<String,
 * Object>} serves too, where the value is always an object.
 *
 * <pre>{@code
 * record Device(@Id int deviceId, Json settings) {}
 * }</pre>
 */
public final class Json {
  private final @Nullable Object value;

  private Json(@Nullable Object value) {
    this.value = value;
  }

  /**
   * Reads JSON text.
   *
   * @throws IllegalArgumentException if the text is not one JSON value
   */
  public static Json parse(String text) {
    return new Json(JsonReader.read(text));
  }

  /**
   * Copies maps, lists, strings, numbers, booleans and nulls.
   *
   * @throws IllegalArgumentException if the value holds anything else
   */
  public static Json of(@Nullable Object value) {
    return parse(JsonWriter.text(value));
  }

  /** The value as maps, lists, strings, numbers, booleans and nulls. No digit is lost. */
  public @Nullable Object value() {
    return value;
  }

  /** The value as compact JSON text. */
  public String text() {
    return JsonWriter.text(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Json that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return text();
  }
}
