package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import java.util.ArrayList;
import java.util.List;

/** One entry of an ORDER BY. */
public record Term(Expr value, boolean descending, boolean nullsFirst) {

  public static Term ascending(Expr value) {
    return new Term(value, false, false);
  }

  public static List<Term> of(List<Sort<?>> sorts, Alias row) {
    Statement statement = row.statement();
    List<Term> terms = new ArrayList<>();
    for (Sort<?> sort : sorts) {
      terms.add(
          new Term(
              statement.dialect().sortable(sort.value().expr(statement, row)),
              sort.descending(),
              sort.nullsLead(statement.environment())));
    }
    return terms;
  }

  /** The sorts and then what they lack of the key, which leaves no ties. */
  public static List<Term> total(List<Sort<?>> sorts, Alias row) {
    List<Term> terms = of(sorts, row);
    for (Expr key : row.comparable(row.table().key())) {
      Expr value = row.statement().dialect().sortable(key);
      if (terms.isEmpty()
          || terms.stream().noneMatch(term -> term.value.sql().equals(value.sql()))) {
        terms.add(ascending(value));
      }
    }
    return terms;
  }

  public static Sql orderBy(Dialect dialect, List<Term> terms) {
    List<Sql> parts = new ArrayList<>(terms.size());
    terms.forEach(term -> parts.add(dialect.orderBy(term.value, term.descending, term.nullsFirst)));
    return Sql.join(", ", parts);
  }

  public static List<Term> reversed(List<Term> terms) {
    return terms.stream()
        .map(term -> new Term(term.value, !term.descending, !term.nullsFirst))
        .toList();
  }

  public Term with(Expr other) {
    return new Term(other, descending, nullsFirst);
  }
}
