package dev.fresnel.runtime.internal.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * One join of a relation, from the near table to the far one.
 *
 * @param pick if not empty, only the first row in this order is joined
 */
public record Hop(
    Side near,
    Supplier<? extends Entity<?>> target,
    Side far,
    List<Table.Rule> scopes,
    List<String> pick) {

  Hop(Side near, Supplier<? extends Entity<?>> target, Side far) {
    this(near, target, far, List.of(), List.of());
  }

  /** The far table of a hop that is not the last. */
  public Table<?> table() {
    return (Table<?>) target.get();
  }
}
