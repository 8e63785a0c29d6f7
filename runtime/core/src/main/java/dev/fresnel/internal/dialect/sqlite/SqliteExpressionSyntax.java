package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.dialect.ZoneHistory;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import org.jspecify.annotations.Nullable;

/** SQLite's casts and arithmetic on times, which are text. */
final class SqliteExpressionSyntax extends ExpressionSyntax {
  SqliteExpressionSyntax() {
    super("sqlite");
  }

  /**
   * Decimals are doubles here. They are rounded to their 15 sure digits, so that 3 * 0.1 equals
   * 0.3.
   */
  @Override
  public Sql cast(Sql value, StorageType kind) {
    return super.cast(
        kind == StorageType.DECIMAL
            ? Sql.fill("CASE typeof({}) WHEN 'real' THEN printf('%.15g', {}) ELSE {} END", value)
            : value,
        kind);
  }

  @Override
  protected @Nullable String castType(StorageType kind) {
    return switch (kind) {
      case INT, LONG -> "INTEGER";
      case BIG_INTEGER, DECIMAL -> "NUMERIC";
      case FLOAT, DOUBLE -> "REAL";
      case TEXT, ENUM -> "TEXT";
      default -> null;
    };
  }

  @Override
  public boolean describesResults() {
    return false;
  }

  /** Drops the fraction of a second, which the date functions might round up into the next day. */
  @Override
  public Sql timestamp(SqlExpression value) {
    return Sql.format("substr({}, 1, 19)", value.sql());
  }

  @Override
  public Sql plusSeconds(Sql timestamp, Sql seconds) {
    return Sql.format("datetime({}, ({}) || ' seconds')", timestamp, seconds);
  }

  @Override
  public Sql startOf(TimePeriod period, Sql timestamp) {
    return Sql.fill(
        switch (period) {
          case HOUR -> "strftime('%Y-%m-%d %H:00:00', {})";
          case DAY -> "datetime({}, 'start of day')";
          case WEEK -> "datetime({}, 'start of day', '-6 days', 'weekday 1')";
          case MONTH -> "datetime({}, 'start of month')";
          case QUARTER ->
              "datetime({}, 'start of month', -((strftime('%m', {}) - 1) % 3) || ' months')";
          case YEAR -> "datetime({}, 'start of year')";
        },
        timestamp);
  }

  @Override
  public Sql hourOf(Sql time) {
    return cast(Sql.format("substr({}, 1, 2)", time), StorageType.INT);
  }

  /** The subquery converts the stored time once, and not for each comparison. */
  @Override
  protected Sql findOffset(Sql utc, ZoneHistory zone) {
    return Sql.format(
        "(SELECT {} FROM (SELECT {} AS utc) z)", nestedCases(Sql.of("z.utc"), zone, ""), utc);
  }
}
