package dev.fresnel.runtime.internal.json;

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

  private JsonReader() {}

  /** Reads one value, or throws {@link IllegalArgumentException} with the reason. */
  public static @Nullable Object read(String text) {
    return document(() -> FACTORY.createParser(ObjectReadContext.empty(), text));
  }

  /** Reads one value from the first {@code length} bytes. */
  public static @Nullable Object read(byte[] utf8, int length) {
    return document(() -> FACTORY.createParser(ObjectReadContext.empty(), utf8, 0, length));
  }

  /** A double where that is the same number, so that ordinary values have ordinary types. */
  public static Number decimal(BigDecimal exact) {
    double near = exact.doubleValue();
    if (Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0) {
      return near;
    }
    return exact;
  }

  private static @Nullable Object document(Supplier<JsonParser> source) {
    try (JsonParser parser = source.get()) {
      Object value = value(parser, parser.nextToken());
      if (parser.nextToken() != null) {
        throw new IllegalArgumentException("Not JSON: more text follows the value");
      }
      return value;
    } catch (JacksonException e) {
      throw new IllegalArgumentException("Not JSON: " + e.getOriginalMessage(), e);
    }
  }

  private static @Nullable Object value(JsonParser parser, @Nullable JsonToken token) {
    if (token == null) {
      throw new IllegalArgumentException("Not JSON: the text is empty");
    }
    return switch (token) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT -> parser.getNumberValue();
      case VALUE_NUMBER_FLOAT -> decimal(parser.getDecimalValue());
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  private static Map<String, @Nullable Object> object(JsonParser parser) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      entries.put(name, value(parser, parser.nextToken()));
    }
    return Collections.unmodifiableMap(entries);
  }

  private static List<@Nullable Object> array(JsonParser parser) {
    List<@Nullable Object> items = new ArrayList<>();
    for (JsonToken next = parser.nextToken();
        next != JsonToken.END_ARRAY;
        next = parser.nextToken()) {
      items.add(value(parser, next));
    }
    return Collections.unmodifiableList(items);
  }
}
