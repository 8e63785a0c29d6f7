package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.input.InputType;
import java.util.Map;
import java.util.function.Supplier;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Entities {
  private Entities() {}

  public static Binding entities(Map<String, InputType<?>> representations) {
    return new Binding(FieldDef.federationEntities(representations));
  }

  public static Binding service() {
    return new Binding(FieldDef.federationService());
  }

  public static Binding sdl(Supplier<String> sdl) {
    return new Binding(FieldDef.federationSdl(sdl));
  }
}
