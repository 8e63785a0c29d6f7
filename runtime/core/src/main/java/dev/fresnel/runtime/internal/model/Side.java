package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.JoinDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Side(JoinDef.LinkColumnsDef def) {
  public static Side columns(String... names) {
    return new Side(JoinDef.columns(names));
  }

  public Side typedBy(String column) {
    return new Side(def.typeColumn(column));
  }
}
