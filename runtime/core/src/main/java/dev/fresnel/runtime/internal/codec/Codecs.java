package dev.fresnel.runtime.internal.codec;

import dev.fresnel.runtime.codegen.CodecDef;
import dev.fresnel.runtime.internal.model.ObjectType;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.value.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Codecs {
  public record Part<T>(
      String name, Function<T, ? extends @Nullable Object> accessor, Supplier<Codec> codec) {
    private CodecDef.ComponentDef<T> def() {
      return CodecDef.component(name, accessor, () -> codec.get().def());
    }
  }

  public record Parts(CodecDef.DecodedValues values) {
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <V> @Nullable V get(String name) {
      return values.<V>get(name);
    }
  }

  private Codecs() {}

  public static Codec leaf(ValueType<?> type) {
    return of(CodecDef.value(type));
  }

  public static Codec list(Codec element) {
    return of(CodecDef.list(element.def()));
  }

  public static Codec set(Codec element) {
    return of(CodecDef.set(element.def()));
  }

  public static Codec table(Table<?> table) {
    return of(CodecDef.table(table));
  }

  public static <T> Codec record(
      ObjectType<T> type, Function<Parts, T> constructor, List<Part<T>> parts) {
    return of(
        CodecDef.record(
            type,
            values -> constructor.apply(new Parts(values)),
            parts.stream().map(Part::def).toList()));
  }

  public static Codec oneOf(Map<Class<?>, Codec> members) {
    Map<Class<?>, CodecDef> codecs = new HashMap<>();
    members.forEach((type, codec) -> codecs.put(type, codec.def()));
    return of(CodecDef.oneOf(codecs));
  }

  private static Codec of(CodecDef def) {
    return () -> def;
  }
}
