package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.RoleGuard;

/**
 * Admits signed-in viewers. If roles are given, the viewer needs one of them.
 *
 * <pre>{@code
 * GuardDef.of("admin").orNull()
 * }</pre>
 */
public final class GuardDef {
  final RoleGuard guard;

  private GuardDef(RoleGuard guard) {
    this.guard = guard;
  }

  public static GuardDef of(String... roles) {
    return new GuardDef(RoleGuard.of(roles));
  }

  /** Denies with a null instead of an error. */
  public GuardDef orNull() {
    return new GuardDef(guard.orNull());
  }
}
