package dev.fresnel.processor.model;

import java.util.List;

/** A {@code @Guard}. */
public record GuardModel(List<String> roles, boolean orNull) {

  /** Whether everyone whom this guard admits passes the other too. */
  public boolean implies(GuardModel other) {
    return other.roles.isEmpty() || (!roles.isEmpty() && other.roles.containsAll(roles));
  }

  /**
   * Generated code holds this text as part of {@link FieldModel#sharedAs}, so it must not change.
   */
  @Override
  public String toString() {
    return "GuardRule[roles=" + roles + ", orNull=" + orNull + "]";
  }
}
