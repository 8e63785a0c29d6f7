package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.dialect.ZoneHistory;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.NumberParser;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** H2's casts and arithmetic on times. */
final class H2ExpressionSyntax extends ExpressionSyntax {
  H2ExpressionSyntax() {
    super("h2");
  }

  @Override
  protected @Nullable String castType(StorageType kind) {
    return switch (kind) {
      case BOOLEAN, DATE, UUID -> kind.name();
      case INT -> "INTEGER";
      case LONG -> "BIGINT";
      case BIG_INTEGER -> "NUMERIC";
      case FLOAT, DOUBLE -> "DOUBLE PRECISION";
      case TEXT, ENUM -> "VARCHAR";
      case TIME -> "TIME(9)";
      case DATE_TIME -> "TIMESTAMP(9)";
      default -> null;
    };
  }

  /** Unlike the other databases, H2 keeps the padding when it converts a CHAR to other text. */
  @Override
  public Sql operand(SqlExpression value) {
    return H2Dialect.unpadded(value);
  }

  /** A decimal without a type would be rounded to the type of the number beside it. */
  @Override
  public Sql typedParameter(BoundValue value, StorageType kind) {
    if (kind != StorageType.DECIMAL) {
      return super.typedParameter(value, kind);
    }
    BigDecimal number = value.value() instanceof BigDecimal given ? given : BigDecimal.ZERO;
    return Sql.format(
        "CAST({} AS NUMERIC("
            + NumberParser.digits(number)
            + ", "
            + Math.max(0, number.scale())
            + "))",
        value);
  }

  /** H2 converts between timestamps with and without a zone in the session's zone. */
  @Override
  public SqlType computedInstant(List<SqlType> operands) {
    return operands.isEmpty() ? super.computedInstant(operands) : operands.get(0);
  }

  @Override
  public SqlType computedDuration() {
    return INTERVAL;
  }

  @Override
  public Sql timestamp(SqlExpression value) {
    return value.kind() == StorageType.INSTANT
        ? plusSeconds(
            Sql.of("TIMESTAMP '1970-01-01 00:00:00'"),
            Sql.format("FLOOR(EXTRACT(EPOCH FROM {}))", value.sql()))
        : cast(value.sql(), StorageType.DATE_TIME);
  }

  @Override
  public Sql plusSeconds(Sql timestamp, Sql seconds) {
    return Sql.format("({} + CAST({} AS BIGINT) * INTERVAL '1' SECOND)", timestamp, seconds);
  }

  @Override
  public Sql startOf(TimePeriod period, Sql timestamp) {
    return Sql.format(
        "DATE_TRUNC(" + (period == TimePeriod.WEEK ? "ISO_WEEK" : period.name()) + ", {})",
        timestamp);
  }

  @Override
  protected Sql findOffset(Sql utc, ZoneHistory zone) {
    return nestedCases(utc, zone, "TIMESTAMP ");
  }
}
