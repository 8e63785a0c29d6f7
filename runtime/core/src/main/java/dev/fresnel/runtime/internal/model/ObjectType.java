package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.TypeDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public class ObjectType<T> extends TypeDef<T> {
  public ObjectType(String name) {
    super(TypeDef.<T>object(name));
  }

  ObjectType(TypeDef<T> def) {
    super(def);
  }

  public ObjectType<T> guard(Guard guard) {
    guard(guard.def());
    return this;
  }
}
