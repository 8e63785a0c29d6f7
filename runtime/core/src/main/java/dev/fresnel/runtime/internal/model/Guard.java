package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.GuardDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Guard(GuardDef def) {
  public static Guard of(String... roles) {
    return new Guard(GuardDef.of(roles));
  }

  public Guard orNull() {
    return new Guard(def.orNull());
  }
}
