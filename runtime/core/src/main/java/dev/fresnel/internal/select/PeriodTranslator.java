package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.dialect.ZoneHistory;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.InfiniteDate;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * Cuts dates and times to the start of a period. The SQL gives a timestamp without a zone, or the
 * number of the hour for a time of day, and {@link #toStored} converts that to the key's type.
 */
public record PeriodTranslator(TimePeriod period, StorageType kind, ZoneId zone) {
  public SqlExpression startOf(SqlExpression value, ExpressionSyntax syntax) {
    if (kind == StorageType.TIME) {
      return new SqlExpression(
          syntax.hourOf(value.sql()), SqlType.of(StorageType.INT), value.nullable());
    }
    Sql time = syntax.timestamp(value);
    Sql start;
    if (kind != StorageType.INSTANT || zone.normalized().equals(ZoneOffset.UTC)) {
      start = syntax.startOf(period, time);
    } else {
      Sql offset = syntax.offsetAt(time, ZoneHistory.of(zone));
      start = syntax.startOf(period, syntax.plusSeconds(time, offset));
      if (period == TimePeriod.HOUR) {
        // When the clocks go back, an hour occurs twice. Only UTC tells the two apart.
        start = syntax.plusSeconds(start, Sql.format("(- {})", offset));
      }
    }
    return new SqlExpression(start, SqlType.of(StorageType.DATE_TIME), value.nullable());
  }

  /** Converts what was read from {@link #startOf} to a stored value of the key's type. */
  public Object toStored(Object read) {
    if (!(read instanceof LocalDateTime start)) {
      return LocalTime.of((Integer) read, 0);
    }
    InfiniteDate end = InfiniteDate.of(start);
    if (end != null) {
      return end.as(kind);
    }
    return switch (kind) {
      case DATE -> start.toLocalDate();
      case INSTANT ->
          period == TimePeriod.HOUR
              ? start.toInstant(ZoneOffset.UTC)
              : start.toLocalDate().atStartOfDay(zone).toInstant();
      default -> start;
    };
  }
}
