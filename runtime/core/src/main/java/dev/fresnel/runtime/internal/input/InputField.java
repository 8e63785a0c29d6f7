package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.InputFieldDef;
import dev.fresnel.runtime.internal.model.Guard;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record InputField(InputFieldDef def) {
  public static InputField of(String name, InputType<?> type) {
    return new InputField(InputFieldDef.of(name, type.definition()));
  }

  public InputField guard(Guard guard) {
    return new InputField(def.guard(guard.def()));
  }

  public InputField notNull(String message) {
    return new InputField(def.notNull(message));
  }

  public InputField mayBeOmitted() {
    return new InputField(def.omittable());
  }
}
