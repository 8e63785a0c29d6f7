package dev.fresnel.runtime.internal.cache;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.codegen.TypeDef;
import dev.fresnel.runtime.internal.codec.Codec;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.model.Entity;
import java.util.List;
import java.util.function.Supplier;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Caching(int seconds, Codec codec, Supplier<List<Entity<?>>> tables)
    implements Binding.Layer {
  public static Binding.Layer clearing(Supplier<List<Entity<?>>> tables) {
    return field -> field.clearsCache(definitions(tables));
  }

  @Override
  public void addTo(FieldDef field) {
    field.cached(seconds, codec.def(), definitions(tables));
  }

  private static Supplier<List<TypeDef<?>>> definitions(Supplier<List<Entity<?>>> tables) {
    return () -> tables.get().stream().<TypeDef<?>>map(Entity::def).toList();
  }
}
