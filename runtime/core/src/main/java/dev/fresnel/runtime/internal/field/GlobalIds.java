package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.model.Table;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class GlobalIds {
  private GlobalIds() {}

  public static Binding id(Table<?> table) {
    return new Binding(FieldDef.globalId(table));
  }

  public static Binding node() {
    return new Binding(FieldDef.node());
  }

  public static Binding nodes() {
    return new Binding(FieldDef.nodes());
  }
}
