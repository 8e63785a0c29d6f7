package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.dialect.Durations;
import dev.fresnel.internal.dialect.JdbcValueConverter;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.InfiniteDate;
import dev.fresnel.internal.value.StorageType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Converts values to and from MariaDB's own driver. */
public class MariaDbValueConverter extends JdbcValueConverter {
  protected static final String ZERO_DATE = "0000-00-00";

  @Override
  public Object toDriver(SqlType type, Object value) {
    InfiniteDate end = InfiniteDate.of(value);
    if (end != null) {
      return end == InfiniteDate.PAST ? ZERO_DATE : "9999-12-31 23:59:59.999999";
    }
    Object plain = super.toDriver(type, inMicroseconds(value));
    // The server widens a FLOAT to a double before it compares it.
    return plain instanceof Float narrow ? (Object) narrow.doubleValue() : plain;
  }

  /** Drops nanoseconds as MariaDB does. MySQL would round the end of a day up to the next one. */
  private static Object inMicroseconds(Object value) {
    return value instanceof Temporal time && time.isSupported(ChronoField.MICRO_OF_SECOND)
        ? time.with(ChronoField.MICRO_OF_SECOND, time.getLong(ChronoField.MICRO_OF_SECOND))
        : value;
  }

  /**
   * Reads the date and the time separately, since the drivers shift a timestamp by the JVM's zone.
   */
  @Override
  protected @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
    if (type.kind() == StorageType.TIME) {
      // The drivers would take 30:15 for 06:15, and a negative time for one of the day before.
      return type.column().jdbcType() == Types.TIME
          ? convert(
              row.getString(at), text -> LocalTime.ofNanoOfDay(Durations.parse(text).toNanos()))
          : super.temporal(row, at, type);
    }
    LocalDate date = row.getObject(at, LocalDate.class);
    if (date == null) {
      // The driver also gives null for a zero date, but filters do not treat that as NULL.
      return row.getString(at) == null ? null : InfiniteDate.PAST.as(type.kind());
    }
    return type.kind() == StorageType.DATE
        ? date
        : temporal(date.atTime(row.getObject(at, LocalTime.class)), type.kind());
  }
}
