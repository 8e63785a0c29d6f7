package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.codec.JsonValueCodec;
import dev.fresnel.internal.codec.JsonValueCodecs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Converts values to JSON and back, for subscription events and the field cache.
 *
 * <pre>{@code
 * CodecDef.record(
 *     Note_Resolvers.TYPE,
 *     values -> new Note(values.<String>get("text")),
 *     List.of(CodecDef.component("text", Note::text, () -> CodecDef.value(ValueDef.STRING))))
 * }</pre>
 */
public final class CodecDef {
  /** One component of a record that has no table. */
  public static final class ComponentDef<T> {
    private final JsonValueCodecs.Part<T> component;

    private ComponentDef(JsonValueCodecs.Part<T> component) {
      this.component = component;
    }
  }

  /** The decoded components of a record. */
  public static final class DecodedValues {
    private final JsonValueCodecs.Parts values;

    private DecodedValues(JsonValueCodecs.Parts values) {
      this.values = values;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // generated code declares the type
    public <V> @Nullable V get(String component) {
      return values.<V>get(component);
    }
  }

  final JsonValueCodec codec;

  private CodecDef(JsonValueCodec codec) {
    this.codec = codec;
  }

  public static CodecDef value(ValueDef<?> type) {
    return new CodecDef(JsonValueCodecs.leaf(type.type));
  }

  public static CodecDef list(CodecDef element) {
    return new CodecDef(JsonValueCodecs.list(element.codec));
  }

  public static CodecDef set(CodecDef element) {
    return new CodecDef(JsonValueCodecs.set(element.codec));
  }

  public static CodecDef table(TypeDef<?> table) {
    return new CodecDef(JsonValueCodecs.table(table.table()));
  }

  public static <T> CodecDef record(
      TypeDef<T> type, Function<DecodedValues, T> constructor, List<ComponentDef<T>> components) {
    return new CodecDef(
        JsonValueCodecs.record(
            type.objectType(),
            values -> constructor.apply(new DecodedValues(values)),
            components.stream().map(each -> each.component).toList()));
  }

  /** The codec is supplied lazily, because a record can contain itself. */
  public static <T> ComponentDef<T> component(
      String name, Function<T, ? extends @Nullable Object> accessor, Supplier<CodecDef> codec) {
    return new ComponentDef<>(
        new JsonValueCodecs.Part<>(name, accessor, () -> LinkErrors.follow(codec).codec));
  }

  /** Converts the values of an interface or union, with a codec for each of its classes. */
  public static CodecDef oneOf(Map<Class<?>, CodecDef> members) {
    Map<Class<?>, JsonValueCodec> codecs = new HashMap<>();
    members.forEach((type, member) -> codecs.put(type, member.codec));
    return new CodecDef(JsonValueCodecs.oneOf(codecs));
  }
}
