package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.List;

/** Writes the SQL of counts, sums, averages, minimums and maximums. */
public final class AggregateTranslator {
  private AggregateTranslator() {}

  /** The aggregate function over the rows of a query, given their {@link SqlAggregate#columns}. */
  public static SqlExpression of(
      SqlAggregate summary, Dialect dialect, List<SqlExpression> values, StorageType kind) {
    if (summary.measure() == SqlAggregate.Measure.COUNT) {
      return new SqlExpression(Sql.of("COUNT(*)"), SqlType.of(kind), false);
    }
    SqlExpression value = values.get(0);
    // The sum of floats would be a float on some databases.
    Sql addend =
        value.kind() == StorageType.FLOAT || value.type().column().singlePrecision()
            ? dialect.asDouble(value.sql())
            : value.sql();
    return switch (summary.measure()) {
      case SUM ->
          new SqlExpression(
              Sql.format("COALESCE(SUM({}), 0)", addend), value.type().withKind(kind), false);
      // Each database rounds AVG in its own way, so the sum is divided by the count instead.
      case AVG ->
          mean(dialect, Sql.format("SUM({})", addend), Sql.format("COUNT({})", value.sql()));
      default ->
          new SqlExpression(
              Sql.format(
                  summary.measure() == SqlAggregate.Measure.MIN ? "MIN({})" : "MAX({})",
                  value.sql()),
              value.type(),
              true);
    };
  }

  static SqlExpression mean(Dialect dialect, Sql sum, Sql count) {
    return new SqlExpression(
        dialect.asDouble(Sql.format("{} / NULLIF({}, 0)", dialect.asDouble(sum), count)),
        SqlType.of(StorageType.DOUBLE),
        true);
  }
}
