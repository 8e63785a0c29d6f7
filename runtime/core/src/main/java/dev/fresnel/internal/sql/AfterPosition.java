package dev.fresnel.internal.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Whether a row comes after a position in an order, for any mix of directions and NULLs.
 *
 * @param values the position's value for each term, which may be {@link Sql#NULL}
 * @param inclusive whether a row that equals the position in all terms also passes
 * @param byRow whether the database can seek in an index with {@code (a, b) > (?, ?)}
 */
public record AfterPosition(
    List<OrderTerm> terms, List<Sql> values, boolean inclusive, boolean byRow) implements Sql {
  /** Returns the test, or a constant if there are no terms. */
  public static Sql of(List<OrderTerm> terms, List<Sql> values, boolean inclusive, boolean byRow) {
    if (terms.isEmpty()) {
      return inclusive ? TRUE : FALSE;
    }
    return new AfterPosition(terms, values, inclusive, byRow);
  }

  /** The test for the rows that equal the position in the first term. */
  public Sql amongTies() {
    return of(terms.subList(1, terms.size()), values.subList(1, values.size()), inclusive, byRow);
  }

  /** The test for the rows whose first term is not NULL. */
  public Sql amongValues() {
    OrderTerm first = terms.get(0);
    if (NULL.equals(values.get(0))) {
      return strictlyAfter(0);
    }
    List<OrderTerm> changed = new ArrayList<>(terms);
    changed.set(0, first.with(first.value().notNull()));
    return new AfterPosition(changed, values, inclusive, byRow);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.write(comparisons());
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new AfterPosition(
        terms.stream().map(term -> term.mapChildren(change)).toList(), values, inclusive, byRow);
  }

  private Sql comparisons() {
    OrderTerm first = terms.get(0);
    if (byRow
        && terms.size() > 1
        && !values.contains(NULL)
        && terms.stream()
            .allMatch(
                term -> !term.value().nullable() && term.descending() == first.descending())) {
      return Sql.format(
          "{} " + (first.descending() ? "<" : ">") + (inclusive ? "= {}" : " {}"),
          Sql.row(terms.stream().map(term -> term.value().sql()).toList()),
          Sql.row(values));
    }
    Sql after = inclusive ? TRUE : FALSE;
    for (int i = terms.size() - 1; i >= 0; i--) {
      after = Sql.or(List.of(strictlyAfter(i), Sql.and(List.of(equalTo(i), after))));
    }
    if (NULL.equals(values.get(0)) || (terms.size() == 1 && !inclusive) || nullsFollow(first)) {
      return after;
    }
    // The other conditions imply this one, but it tells the index where to start.
    Sql start =
        Sql.format(
            first.descending() ? "{} <= {}" : "{} >= {}", first.value().sql(), values.get(0));
    return Sql.and(List.of(start, after));
  }

  private Sql strictlyAfter(int i) {
    OrderTerm term = terms.get(i);
    Sql subject = term.value().sql();
    if (NULL.equals(values.get(i))) {
      return term.nullsFirst() ? Sql.format("{} IS NOT NULL", subject) : FALSE;
    }
    Sql further = Sql.format(term.descending() ? "{} < {}" : "{} > {}", subject, values.get(i));
    return nullsFollow(term)
        ? Sql.or(List.of(further, Sql.format("{} IS NULL", subject)))
        : further;
  }

  private Sql equalTo(int i) {
    Sql subject = terms.get(i).value().sql();
    return NULL.equals(values.get(i))
        ? Sql.format("{} IS NULL", subject)
        : Sql.equal(subject, values.get(i));
  }

  private static boolean nullsFollow(OrderTerm term) {
    return term.value().nullable() && !term.nullsFirst();
  }
}
