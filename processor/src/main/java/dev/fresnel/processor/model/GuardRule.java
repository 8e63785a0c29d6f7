package dev.fresnel.processor.model;

import java.util.List;

/** A {@code @Guard}. */
public record GuardRule(List<String> roles, boolean orNull) {

  /** Whether everyone whom this guard admits passes the other too. */
  public boolean implies(GuardRule other) {
    return other.roles.isEmpty() || (!roles.isEmpty() && other.roles.containsAll(roles));
  }
}
