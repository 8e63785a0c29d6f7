package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.ValidationContext;
import dev.fresnel.runtime.internal.model.Environment;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Place extends ValidationContext {
  public Place(ValidationContext context) {
    super(context);
  }

  public Environment environment() {
    return new Environment.OfRequest(this);
  }
}
