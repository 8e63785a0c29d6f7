package dev.fresnel.internal.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * One join of a relation, from the near table to the far table.
 *
 * @param firstRowOrder if this is not empty, only the first row in this order is joined
 */
public record JoinStep(
    JoinSide near,
    Supplier<? extends StoredType<?>> target,
    JoinSide far,
    List<TableType.Rule> scopes,
    List<String> firstRowOrder) {

  JoinStep(JoinSide near, Supplier<? extends StoredType<?>> target, JoinSide far) {
    this(near, target, far, List.of(), List.of());
  }

  /**
   * Returns the far table. Only the last join may lead to an interface, so do not call it there.
   */
  public TableType<?> table() {
    return (TableType<?>) target.get();
  }
}
