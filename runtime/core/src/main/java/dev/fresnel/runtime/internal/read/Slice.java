package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Derived;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.model.Term;
import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Kind;

/**
 * A source that is sorted, and cut to a {@link Window}.
 *
 * @param tail what follows the source's FROM and WHERE
 */
record Slice(Source source, Sql tail) {
  private static final Sql NOTHING = Sql.of("");

  static Slice of(Statement statement, Source source, Window window, int groups) {
    Dialect dialect = statement.dialect();
    Sql order =
        source.order().isEmpty()
            ? NOTHING
            : Sql.format(" ORDER BY {}", Term.orderBy(dialect, source.order()));
    if (!window.limited()) {
      return new Slice(
          source, window.locked() ? Sql.format("{}" + dialect.forUpdate(), order) : order);
    }
    if (groups > 1) {
      return perParent(statement, source, window, order);
    }
    if (window.offset() > 0) {
      return new Slice(
          source,
          Sql.format(
              "{} LIMIT {} OFFSET {}",
              order,
              dialect.number(window.limit()),
              dialect.number(window.offset())));
    }
    boolean sole = source.from().binds().isEmpty() && order.binds().isEmpty();
    Sql limit = sole ? dialect.soleLimit(window.limit()) : dialect.number(window.limit());
    return new Slice(source, Sql.format("{} LIMIT {}", order, limit));
  }

  /**
   * Numbers each parent's rows, which reads them once. A lateral join is quicker at best, but scans
   * the table for each parent where the planner finds no index for it, or takes another.
   */
  private static Slice perParent(Statement statement, Source source, Window window, Sql order) {
    Derived numbered = new Derived(statement.freshAlias());
    Sql number =
        Sql.format(
            "ROW_NUMBER() OVER (PARTITION BY {}{})",
            Sql.join(", ", Expr.sql(source.anchor())),
            order);
    Sql rank = numbered.expose(new Expr(number, SqlType.of(Kind.LONG), false)).sql();
    Source outside = source.through(numbered, NOTHING, window.positioned());
    Sql from =
        Sql.format(
            " FROM (SELECT {}{}) " + numbered.alias() + " WHERE {} BETWEEN {} AND {}",
            numbered.columns(),
            source.from(),
            rank,
            statement.dialect().number(window.offset() + 1),
            statement.dialect().number(window.offset() + window.limit()));
    return new Slice(outside.from(from), Sql.format(" ORDER BY {}", rank));
  }

  Sql select(Sql values) {
    return Sql.format("SELECT {}{}{}", values, source.from(), tail);
  }
}
