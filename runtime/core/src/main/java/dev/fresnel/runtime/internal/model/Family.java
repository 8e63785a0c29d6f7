package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.InterfaceDef;
import dev.fresnel.runtime.codegen.TypeDef;
import dev.fresnel.runtime.internal.value.ValueType;
import dev.fresnel.runtime.query.Relation;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Family<T> extends TypeDef<T> implements Entity<T> {
  private final InterfaceDef<T> def;

  public Family(String name) {
    this(InterfaceDef.<T>of(name));
  }

  private Family(InterfaceDef<T> def) {
    super(def);
    this.def = def;
  }

  @Override
  public TypeDef<T> def() {
    return def;
  }

  public <V> Attribute<T, V> shared(String name, ValueType<V> type) {
    return new Attribute<>(def.column(name, type));
  }

  public <R> Relation<T, R> relation(String name) {
    return def.relation(name);
  }
}
