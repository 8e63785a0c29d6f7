package dev.fresnel.runtime.internal.exec;

import dev.fresnel.runtime.codegen.PossibleTypesDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public abstract class AbstractType extends PossibleTypesDef {
  protected AbstractType(String... members) {
    super(members);
  }
}
