package dev.fresnel.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;

/** Parses JSON into maps, lists, strings, numbers and booleans, without losing a digit. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** The text has more values than the caller allows. */
  public static final class TooManyValuesException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final JsonParser parser;
  private long valuesLeft;

  private JsonReader(JsonParser parser, long maxValues) {
    this.parser = parser;
    this.valuesLeft = maxValues;
  }

  /** Reads one value, or throws {@link IllegalArgumentException} with the reason. */
  public static @Nullable Object read(String text) {
    return read(text, Long.MAX_VALUE);
  }

  /**
   * Reads one value, and stops as soon as it has met more objects, lists and scalars than allowed.
   */
  public static @Nullable Object read(String text, long maxValues) {
    return document(() -> FACTORY.createParser(ObjectReadContext.empty(), text), maxValues);
  }

  /** Reads one value from the first {@code length} bytes. */
  public static @Nullable Object read(byte[] utf8, int length) {
    return document(
        () -> FACTORY.createParser(ObjectReadContext.empty(), utf8, 0, length), Long.MAX_VALUE);
  }

  /** Returns a {@code Double} if no digit is lost, and otherwise the {@code BigDecimal}. */
  public static Number decimal(BigDecimal exact) {
    double near = exact.doubleValue();
    if (Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0) {
      return near;
    }
    return exact;
  }

  private static @Nullable Object document(Supplier<JsonParser> source, long maxValues) {
    try (JsonParser parser = source.get()) {
      Object value = new JsonReader(parser, maxValues).value(parser.nextToken());
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("Not JSON: more text follows the value");
      }
      return value;
    } catch (JacksonException e) {
      throw new IllegalArgumentException("Not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private @Nullable Object value(@Nullable JsonToken token) {
    if (token == null) {
      throw new IllegalArgumentException("Not JSON: the text is empty");
    }
    if (--valuesLeft < 0) {
      throw new TooManyValuesException();
    }
    return switch (token) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> decimal(parser.getDecimalValue());
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private Map<String, @Nullable Object> object() {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      entries.put(name, value(parser.nextToken()));
    }
    // A hash map takes 30 times the memory of a small object's text, so the smallest get none.
    if (entries.size() == 1) {
      Map.Entry<String, @Nullable Object> only = entries.entrySet().iterator().next();
      return Collections.<String, @Nullable Object>singletonMap(only.getKey(), only.getValue());
    }
    if (entries.isEmpty()) {
      return Collections.emptyMap();
    }
    return Collections.unmodifiableMap(entries);
  }

  private List<@Nullable Object> array() {
    List<@Nullable Object> items = new ArrayList<>(0);
    for (JsonToken next = parser.nextToken();
        next != JsonToken.END_ARRAY;
        next = parser.nextToken()) {
      items.add(value(next));
    }
    return Collections.unmodifiableList(items);
  }
}
