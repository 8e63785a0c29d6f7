package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.InputObjectValues;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class InputValues extends InputObjectValues {
  public InputValues(InputObjectValues values) {
    super(values);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <V> @Nullable V filled(String name, Filler filler) {
    return this.<V>fill(name, filler.def());
  }
}
