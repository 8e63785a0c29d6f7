package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Builds the condition for the rows that follow a cursor, for any mix of sort directions and NULLs.
 */
final class KeysetCondition {
  private final Dialect dialect;
  private final List<OrderTerm> terms;
  private final List<@Nullable Sql> values = new ArrayList<>();

  KeysetCondition(Dialect dialect, List<OrderTerm> terms, List<@Nullable String> position) {
    this.dialect = dialect;
    this.terms = terms;
    if (position.size() != terms.size()) {
      throw CursorFormat.foreign();
    }
    for (int i = 0; i < terms.size(); i++) {
      SqlExpression value = terms.get(i).value();
      String text = position.get(i);
      values.add(text == null ? null : dialect.operand(value.type(), value.kind().parse(text)));
    }
  }

  /**
   * If NULLs follow the cursor's value, returns one condition for the remaining values and one for
   * the NULLs. These are separate ranges of an index, and one scan cannot start at both.
   */
  List<Sql> indexRanges() {
    Sql start = values.get(0);
    return start == null || !nullsFollow(terms.get(0)) || !dialect.indexesNullsLast()
        ? List.of()
        : List.of(from(start), Sql.format("{} IS NULL", terms.get(0).value().sql()));
  }

  private Sql from(Sql start) {
    OrderTerm first = terms.get(0);
    return Sql.format(first.descending() ? "{} <= {}" : "{} >= {}", first.value().sql(), start);
  }

  Sql condition() {
    OrderTerm first = terms.get(0);
    boolean uniform =
        !values.contains(null)
            && terms.stream()
                .allMatch(
                    term -> !term.value().nullable() && term.descending() == first.descending());
    if (uniform && terms.size() > 1 && dialect.seeksByRow()) {
      Sql row = Sql.join(", ", terms.stream().map(term -> term.value().sql()).toList());
      return Sql.format(
          first.descending() ? "({}) < ({})" : "({}) > ({})",
          row,
          Sql.join(", ", values.stream().map(Objects::requireNonNull).toList()));
    }
    Sql behind = strictlyAfter(terms.size() - 1);
    for (int i = terms.size() - 2; i >= 0; i--) {
      behind = Sql.or(List.of(strictlyAfter(i), Sql.and(List.of(equalTo(i), behind))));
    }
    // The other conditions imply this one, but it tells the index where to start.
    Sql start = values.get(0);
    return start == null || terms.size() == 1 || nullsFollow(first)
        ? behind
        : Sql.and(List.of(from(start), behind));
  }

  private Sql strictlyAfter(int i) {
    OrderTerm term = terms.get(i);
    Sql subject = term.value().sql();
    Sql value = values.get(i);
    if (value == null) {
      return term.nullsFirst() ? Sql.format("{} IS NOT NULL", subject) : Sql.FALSE;
    }
    Sql further = Sql.format(term.descending() ? "{} < {}" : "{} > {}", subject, value);
    return nullsFollow(term)
        ? Sql.or(List.of(further, Sql.format("{} IS NULL", subject)))
        : further;
  }

  private Sql equalTo(int i) {
    Sql subject = terms.get(i).value().sql();
    Sql value = values.get(i);
    return value == null
        ? Sql.format("{} IS NULL", subject)
        : Sql.format("{} = {}", subject, value);
  }

  private static boolean nullsFollow(OrderTerm term) {
    return term.value().nullable() && !term.nullsFirst();
  }
}
