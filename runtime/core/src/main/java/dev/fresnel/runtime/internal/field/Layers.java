package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.internal.exec.Binding;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Layers {
  private Layers() {}

  public static Binding.Layer policy(UserMethod method) {
    return field -> field.policy(method.def());
  }

  public static Binding.Layer policyOrNull(UserMethod method) {
    return field -> field.policyOrNull(method.def());
  }

  public static Binding.Layer middleware(UserMethod method) {
    return field -> field.middleware(method.def());
  }
}
