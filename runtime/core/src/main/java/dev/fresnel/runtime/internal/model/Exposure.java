package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.error.Faults;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a column, aggregate or relation appears in the schema, and who may read it.
 *
 * @param field its GraphQL name, or null if it is hidden
 * @param restricted whether a policy, or the choice of schema, hides it from some clients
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

  /** Whether there can be a client that may not read the member. */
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
