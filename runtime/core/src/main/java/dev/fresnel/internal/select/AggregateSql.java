package dev.fresnel.internal.select;

import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.sql.Dialect;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.Kind;
import java.util.List;

/** Writes the SQL of counts, sums, averages, minimums and maximums. */
public final class AggregateSql {
  private AggregateSql() {}

  /** The aggregate function over the rows of a query, given their {@link SqlAggregate#columns}. */
  public static Expr of(SqlAggregate summary, Dialect dialect, List<Expr> values, Kind kind) {
    if (summary.measure() == SqlAggregate.Measure.COUNT) {
      return new Expr(Sql.of("COUNT(*)"), SqlType.of(kind), false);
    }
    Expr value = values.get(0);
    // The sum of floats would be a float on some databases.
    Sql addend =
        value.kind() == Kind.FLOAT || value.type().column().singlePrecision()
            ? dialect.asDouble(value.sql())
            : value.sql();
    return switch (summary.measure()) {
      case SUM ->
          new Expr(Sql.format("COALESCE(SUM({}), 0)", addend), value.type().withKind(kind), false);
      // Each database rounds AVG in its own way, so the sum is divided by the count instead.
      case AVG ->
          mean(dialect, Sql.format("SUM({})", addend), Sql.format("COUNT({})", value.sql()));
      default ->
          new Expr(
              Sql.format(
                  summary.measure() == SqlAggregate.Measure.MIN ? "MIN({})" : "MAX({})",
                  value.sql()),
              value.type(),
              true);
    };
  }

  static Expr mean(Dialect dialect, Sql sum, Sql count) {
    return new Expr(
        dialect.asDouble(Sql.format("{} / NULLIF({}, 0)", dialect.asDouble(sum), count)),
        SqlType.of(Kind.DOUBLE),
        true);
  }
}
