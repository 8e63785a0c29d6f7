package dev.fresnel.internal.model;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One join of a relation, from the near table to the far table.
 *
 * @param firstRowOrder if this is not empty, only the first row in this order is joined
 * @param recursion if present, the join leads from a row to all that a self-relation reaches
 */
public record JoinStep(
    JoinSide near,
    Supplier<? extends StoredType<?>> target,
    JoinSide far,
    List<TableType.Rule> scopes,
    List<String> firstRowOrder,
    @Nullable Recursion recursion) {

  JoinStep(JoinSide near, Supplier<? extends StoredType<?>> target, JoinSide far) {
    this(near, target, far, List.of(), List.of(), null);
  }

  JoinStep with(List<TableType.Rule> otherScopes, List<String> order) {
    return new JoinStep(near, target, far, otherScopes, order, recursion);
  }

  /** The same join, as a recursive one. */
  public JoinStep repeating(Recursion how) {
    return new JoinStep(near, target, far, scopes, firstRowOrder, how);
  }

  /**
   * Returns the far table. Only the last join may lead to an interface, so do not call it there.
   */
  public TableType<?> table() {
    return (TableType<?>) target.get();
  }
}
