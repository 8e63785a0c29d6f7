package dev.fresnel.internal.select;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.Durations;
import dev.fresnel.internal.dialect.RankedEnums;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.sql.Types;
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
    if (summary.measure() == SqlAggregate.Measure.COUNT_DISTINCT) {
      return new SqlExpression(
          Sql.format("COUNT(DISTINCT {})", value.sql()), SqlType.of(kind), false);
    }
    return switch (summary.measure()) {
      case SUM -> sum(dialect, value, kind);
      // Each database rounds AVG in its own way, so the sum is divided by the count instead.
      case AVG -> mean(dialect, sum(dialect, value, kind), Sql.format("COUNT({})", value.sql()));
      default -> {
        SqlExpression ordered = RankedEnums.positions(dialect, value).orNull();
        yield ordered.as(
            Sql.format(
                summary.measure() == SqlAggregate.Measure.MIN ? "MIN({})" : "MAX({})",
                ordered.sql()));
      }
    };
  }

  private static SqlExpression sum(Dialect dialect, SqlExpression value, StorageType kind) {
    if (kind == StorageType.DURATION) {
      return sumOfDurations(dialect.summable(value));
    }
    ColumnDefinition column = value.type().column();
    // The real 9.8 is 9.800000190734863 as a double. Clients see 9.8, and expect the sum of what
    // they see.
    if (column.singlePrecision() || (column.floating() && kind == StorageType.DECIMAL)) {
      Sql exact = total(dialect.asDecimal(value));
      return kind == StorageType.DOUBLE
          ? new SqlExpression(dialect.asDouble(exact), SqlType.of(kind), false)
          : new SqlExpression(
              exact,
              new SqlType(kind, kind, ColumnDefinition.computed("decfloat", Types.DECIMAL, 0)),
              false);
    }
    Sql addend = value.kind() == StorageType.FLOAT ? dialect.asDouble(value.sql()) : value.sql();
    return new SqlExpression(total(addend), value.type().withKind(kind), false);
  }

  private static SqlExpression sumOfDurations(SqlExpression addend) {
    ColumnDefinition column = addend.type().column();
    return !column.numeric()
        ? Durations.interval(
            Sql.format("COALESCE(SUM({}), INTERVAL '0' SECOND)", addend.sql()), false)
        : Durations.seconds(
            Sql.format("ROUND({}, " + column.scale() + ")", total(addend.sql())),
            column.scale(),
            false);
  }

  private static Sql total(Sql addend) {
    return Sql.format("COALESCE(SUM({}), 0)", addend);
  }

  /** Divides a sum by a count. The mean of durations is a duration, and any other is a double. */
  static SqlExpression mean(Dialect dialect, SqlExpression sum, Sql count) {
    if (sum.kind() == StorageType.DURATION) {
      Sql quotient = Sql.format("({} / NULLIF({}, 0))", sum.sql(), count);
      return sum.orNull()
          .as(sum.type().column().interval() ? quotient : Sql.format("ROUND({}, 6)", quotient));
    }
    return new SqlExpression(
        dialect.asDouble(Sql.format("{} / NULLIF({}, 0)", dialect.asDouble(sum.sql()), count)),
        SqlType.of(StorageType.DOUBLE),
        true);
  }
}
