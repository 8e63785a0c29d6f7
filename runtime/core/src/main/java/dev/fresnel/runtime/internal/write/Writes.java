package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.field.ListField;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Writes {
  private Writes() {}

  public static Binding one(Action action, Form form) {
    return new Binding(FieldDef.writeOne(action.def(), form.def));
  }

  public static Binding many(Action action, String argument, Form form) {
    return new Binding(FieldDef.writeMany(action.def(), argument, form.def));
  }

  public static Binding matching(Action action, Writing writing, ListField filters) {
    return new Binding(FieldDef.writeMatching(action.def(), writing.def, filters.def()));
  }
}
