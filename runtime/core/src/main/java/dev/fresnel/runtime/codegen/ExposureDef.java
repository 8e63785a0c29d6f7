package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.MemberVisibility;

/**
 * The GraphQL name of a table's member, and who may read it. Filters, sorts and cursors obey it.
 *
 * <pre>{@code
 * ExposureDef.as("email").guard(GuardDef.of("admin"))
 * }</pre>
 */
public final class ExposureDef {
  final MemberVisibility exposure;

  private ExposureDef(MemberVisibility exposure) {
    this.exposure = exposure;
  }

  public static ExposureDef as(String field) {
    return new ExposureDef(MemberVisibility.as(field));
  }

  /** The member is not a GraphQL field. */
  public static ExposureDef hidden() {
    return new ExposureDef(MemberVisibility.HIDDEN);
  }

  public ExposureDef guard(GuardDef guard) {
    return new ExposureDef(exposure.guard(guard.guard));
  }

  /** Says that a policy, or the choice of schema, keeps the member from some clients. */
  public ExposureDef restricted() {
    return new ExposureDef(exposure.restrict());
  }
}
