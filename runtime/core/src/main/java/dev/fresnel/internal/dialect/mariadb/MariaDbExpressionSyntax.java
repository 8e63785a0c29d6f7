package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.dialect.ZoneHistory;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The casts and arithmetic on times of MariaDB and MySQL. */
public final class MariaDbExpressionSyntax extends ExpressionSyntax {
  /** {@code TO_SECONDS} counts from the year 0, and unlike {@code UNIX_TIMESTAMP} uses no zone. */
  private static final long SECONDS_BEFORE_1970 = 62_167_219_200L;

  /** Takes the elements of {@code @Computed} that apply, the best first. */
  public MariaDbExpressionSyntax(String... names) {
    super(names);
  }

  @Override
  protected @Nullable String castType(StorageType kind) {
    return switch (kind) {
      case INT, LONG -> "SIGNED";
      case BIG_INTEGER -> "DECIMAL(65)";
      case FLOAT, DOUBLE -> "DOUBLE";
      case DATE -> "DATE";
      case TIME -> "TIME(6)";
      case DATE_TIME, INSTANT -> "DATETIME(6)";
      default -> null;
    };
  }

  /** The brackets keep the sign of a negative number from forming a comment after a minus. */
  @Override
  public Sql typedParameter(BoundValue value, StorageType kind) {
    return Sql.format("({})", super.typedParameter(value, kind));
  }

  @Override
  public Sql timestamp(SqlExpression value) {
    return value.sql();
  }

  @Override
  public Sql plusSeconds(Sql timestamp, Sql seconds) {
    return Sql.format("({} + INTERVAL {} SECOND)", timestamp, seconds);
  }

  @Override
  public Sql startOf(TimePeriod period, Sql timestamp) {
    String start =
        switch (period) {
          case HOUR -> "DATE_FORMAT({}, '%Y-%m-%d %H:00:00')";
          case DAY -> "DATE({})";
          case WEEK -> "DATE({}) - INTERVAL WEEKDAY({}) DAY";
          case MONTH -> "DATE({}) - INTERVAL (DAYOFMONTH({}) - 1) DAY";
          case QUARTER -> "DATE_FORMAT({}, '%Y-01-01') + INTERVAL (QUARTER({}) - 1) QUARTER";
          case YEAR -> "DATE_FORMAT({}, '%Y-01-01')";
        };
    return Sql.fill("CAST(" + start + " AS DATETIME)", timestamp);
  }

  @Override
  protected Sql findOffset(Sql utc, ZoneHistory zone) {
    String changes =
        zone.changes().stream()
            .map(
                change -> Long.toString(change.toEpochSecond(ZoneOffset.UTC) + SECONDS_BEFORE_1970))
            .collect(Collectors.joining(", "));
    return Sql.format(
        "CAST(ELT(INTERVAL(TO_SECONDS({}), "
            + changes
            + ") + 1, "
            + zone.offsetsAsText()
            + ") AS SIGNED)",
        utc);
  }
}
