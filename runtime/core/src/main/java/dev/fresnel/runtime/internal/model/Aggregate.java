package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.AggregateDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Aggregate<T, V> extends Attribute<T, V> {
  private final AggregateDef<T, V> def;

  Aggregate(AggregateDef<T, V> def) {
    super(def.typed());
    this.def = def;
  }

  public AggregateDef<T, V> def() {
    return def;
  }

  public Aggregate<T, V> scope(Table.Rule scope) {
    def.scope(scope.def());
    return this;
  }
}
