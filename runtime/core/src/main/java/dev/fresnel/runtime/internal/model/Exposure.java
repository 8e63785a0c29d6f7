package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.error.Faults;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a member shows in the schema.
 *
 * @param field its GraphQL name; null if it is hidden
 * @param restricted whether a policy, or the choice of schema, keeps it from some clients
 */
public record Exposure(@Nullable String field, List<Guard> guards, boolean restricted) {
  public static final Exposure HIDDEN = new Exposure(null, List.of(), true);

  public static Exposure as(String field) {
    return new Exposure(field, List.of(), false);
  }

  public Exposure guard(Guard guard) {
    return new Exposure(
        field, Stream.concat(guards.stream(), Stream.of(guard)).toList(), restricted);
  }

  public Exposure restrict() {
    return new Exposure(field, guards, true);
  }

  /** Whether some client may not read it. */
  public boolean secret() {
    return restricted || !guards.isEmpty();
  }

  void require(Viewer viewer, Table<?> owner) {
    if (Guard.refusing(guards, viewer) != null) {
      throw Faults.denied(viewer, field == null ? owner.name() : owner.name() + "." + field);
    }
    Guard.require(owner.guards(), viewer, owner.name());
  }
}
