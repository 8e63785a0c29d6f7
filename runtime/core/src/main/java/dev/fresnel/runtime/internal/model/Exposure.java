package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.ExposureDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Exposure(ExposureDef def) {
  public static final Exposure HIDDEN = new Exposure(ExposureDef.hidden());

  public static Exposure as(String field) {
    return new Exposure(ExposureDef.as(field));
  }

  public Exposure guard(Guard guard) {
    return new Exposure(def.guard(guard.def()));
  }

  public Exposure restrict() {
    return new Exposure(def.restricted());
  }
}
