package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.codegen.ResolverContext;
import dev.fresnel.runtime.internal.input.InputValues;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Call extends ResolverContext {
  public Call(ResolverContext context) {
    super(context);
  }

  @Override
  public InputValues values() {
    return new InputValues(super.values());
  }
}
