package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Derived;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.Term;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A query without its select list, over one table or over the union of several.
 *
 * @param from the FROM and WHERE
 * @param anchor the values that say which parent a row belongs to
 * @param member which of the {@code layouts} a row has; null where there is only one
 */
record Source(
    Sql from,
    List<Expr> anchor,
    @Nullable Expr member,
    List<Term> order,
    List<Expr> values,
    List<Layout> layouts) {

  /**
   * Where a table's columns are among the values, with those of its link table after them.
   *
   * @param offset the index of the first
   */
  record Layout(
      Table<?> table, int offset, List<TableColumn<?, ?>> columns, @Nullable Table<?> link) {}

  /** Each value, as the outside of a derived table sees it. */
  Source through(Derived derived, Sql outside, boolean withOrder) {
    List<Expr> anchors = derived.expose(anchor);
    Expr which = member == null ? null : derived.expose(member);
    List<Term> terms =
        withOrder
            ? order.stream().map(term -> term.with(derived.expose(term.value()))).toList()
            : List.of();
    return new Source(outside, anchors, which, terms, derived.expose(values), layouts);
  }

  Source from(Sql other) {
    return new Source(other, anchor, member, order, values, layouts);
  }

  /** The same, with one more condition. It must have a WHERE already. */
  Source and(Sql condition) {
    return from(Sql.format("{} AND {}", from, condition));
  }

  boolean hasConstantAnchor() {
    return !anchor.isEmpty() && anchor.get(0).isConstant();
  }
}
