package dev.fresnel.internal.codec;

import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.ValueType;
import dev.fresnel.runtime.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of {@link JsonValueCodec}. An object is a map of its components by Java name, with its
 * type's name.
 */
public final class JsonValueCodecs {
  private static final String TYPE = "__type";

  /** A component of a record that is not stored. */
  public record Part<T>(
      String name,
      Function<T, ? extends @Nullable Object> accessor,
      Supplier<JsonValueCodec> codec) {}

  /** The components of a record that is being read, as the types that generated code declares. */
  public record Parts(Map<String, @Nullable Object> values) {
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <V> @Nullable V get(String name) {
      return (V) values.get(name);
    }
  }

  private record Of(
      UnaryOperator<Object> writer, UnaryOperator<Object> reader, @Nullable String type)
      implements JsonValueCodec {
    @Override
    public Object write(Object value) {
      return writer.apply(value);
    }

    @Override
    public Object read(Object json) {
      return reader.apply(json);
    }

    @Override
    public boolean reads(Object json) {
      return type == null || (json instanceof Map<?, ?> object && type.equals(object.get(TYPE)));
    }
  }

  private JsonValueCodecs() {}

  public static JsonValueCodec leaf(ValueType<?> type) {
    return new Of(
        value -> text(type.kind(), type.kind(), type.store(value)),
        json -> type.fromStored(stored(type.kind(), type.kind(), json)),
        null);
  }

  public static JsonValueCodec list(JsonValueCodec element) {
    return new Of(
        items -> each(items, element::writeOrNull), json -> each(json, element::readOrNull), null);
  }

  public static JsonValueCodec set(JsonValueCodec element) {
    return new Of(
        list(element)::write, json -> new LinkedHashSet<>(each(json, element::readOrNull)), null);
  }

  public static JsonValueCodec table(TableType<?> table) {
    return new Of(
        value -> {
          Row row = value instanceof Row whole ? whole : table.wrap(value);
          Map<String, @Nullable Object> json = named(table.name());
          for (TableColumn<?, ?> column : table.columns()) {
            Object stored = row.stored(column);
            if (stored instanceof String) {
              // Normalize the text, because a CHAR column pads an enum's name with spaces.
              stored = column.type().store(column.type().fromStored(stored));
            }
            json.put(
                column.name(),
                stored == null
                    ? null
                    : text(column.type().kind(), column.type().elementKind(), stored));
          }
          return json;
        },
        json -> {
          @Nullable Object[] values = new Object[table.columns().size()];
          for (TableColumn<?, ?> column : table.columns()) {
            Object part = part(json, column.name());
            values[column.index()] =
                part == null
                    ? null
                    : stored(column.type().kind(), column.type().elementKind(), part);
          }
          return new Row(table, values, null).instance();
        },
        table.name());
  }

  @SuppressWarnings("unchecked") // it is given the type's instances
  public static <T> JsonValueCodec record(
      ObjectType<T> type, Function<Parts, T> constructor, List<Part<T>> parts) {
    return new Of(
        value -> {
          T instance = (T) (value instanceof Row row ? row.instance() : value);
          Map<String, @Nullable Object> json = named(type.name());
          parts.forEach(
              part ->
                  json.put(
                      part.name(),
                      part.codec().get().writeOrNull(part.accessor().apply(instance))));
          return json;
        },
        json -> {
          Map<String, @Nullable Object> values = new HashMap<>();
          parts.forEach(
              part ->
                  values.put(part.name(), part.codec().get().readOrNull(part(json, part.name()))));
          return constructor.apply(new Parts(values));
        },
        type.name());
  }

  /** An interface or union, from the codecs of its types by class. */
  public static JsonValueCodec oneOf(Map<Class<?>, JsonValueCodec> members) {
    return new JsonValueCodec() {
      @Override
      public Object write(Object value) {
        Object instance = value instanceof Row row ? row.instance() : value;
        JsonValueCodec exact = members.get(instance.getClass());
        return (exact != null
                ? exact
                : members.entrySet().stream()
                    .filter(member -> member.getKey().isInstance(instance))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                instance.getClass().getName()
                                    + " is not one of "
                                    + members.keySet()))
                    .getValue())
            .write(value);
      }

      @Override
      public Object read(Object json) {
        return members.values().stream()
            .filter(member -> member.reads(json))
            .findFirst()
            .orElseThrow()
            .read(json);
      }

      @Override
      public boolean reads(Object json) {
        return members.values().stream().anyMatch(member -> member.reads(json));
      }
    };
  }

  private static Map<String, @Nullable Object> named(String type) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put(TYPE, type);
    return json;
  }

  /**
   * Reads a component. If another version of the program wrote the object without it, that is an
   * error and not a null.
   */
  private static @Nullable Object part(Object json, String name) {
    Map<?, ?> object = (Map<?, ?>) json;
    if (!object.containsKey(name)) {
      throw new IllegalStateException("A " + object.get(TYPE) + " was written without its " + name);
    }
    return object.get(name);
  }

  private static Object text(StorageType kind, StorageType element, Object stored) {
    return kind == StorageType.ARRAY
        ? each(stored, item -> item == null ? null : element.text(item))
        : kind.text(stored);
  }

  private static Object stored(StorageType kind, StorageType element, Object json) {
    return kind == StorageType.ARRAY
        ? each(json, item -> item == null ? null : stored(element, element, item))
        : kind == StorageType.JSON ? Json.parse((String) json) : kind.parse(json);
  }

  private static List<@Nullable Object> each(
      Object items, Function<@Nullable Object, @Nullable Object> convert) {
    List<@Nullable Object> converted = new ArrayList<>();
    ((Iterable<?>) items).forEach(item -> converted.add(convert.apply(item)));
    return converted;
  }
}
