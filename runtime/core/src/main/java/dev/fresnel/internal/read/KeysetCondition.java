package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.AfterPosition;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the condition for the rows that follow a cursor. */
final class KeysetCondition {
  private KeysetCondition() {}

  /**
   * Terms that are the same for all rows of a branch of a union are compared here. An index could
   * not seek past them.
   */
  static Sql of(Dialect dialect, List<OrderTerm> order, List<@Nullable String> position) {
    if (position.size() != order.size()) {
      throw CursorFormat.foreign();
    }
    List<OrderTerm> terms = new ArrayList<>(order.size());
    List<Sql> values = new ArrayList<>(order.size());
    for (int i = 0; i < order.size(); i++) {
      OrderTerm term = order.get(i);
      SqlExpression value = term.value();
      String text = position.get(i);
      Object stored = text == null ? null : value.kind().parse(text);
      if (value.isConstant() && stored instanceof Number number) {
        int sign = Long.compare(value.constantValue(), number.longValue());
        if (sign != 0) {
          return AfterPosition.of(
              terms, values, (sign > 0) != term.descending(), dialect.seeksByRow());
        }
      } else if (!value.isAbsent()) {
        terms.add(term);
        values.add(stored == null ? Sql.NULL : dialect.operand(value.type(), stored));
      } else if (stored != null) {
        return AfterPosition.of(terms, values, !term.nullsFirst(), dialect.seeksByRow());
      }
    }
    return AfterPosition.of(terms, values, false, dialect.seeksByRow());
  }
}
