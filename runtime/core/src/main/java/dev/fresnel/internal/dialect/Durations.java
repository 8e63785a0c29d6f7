package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The forms in which databases hold a duration: an interval, a TIME, seconds, or text. */
public final class Durations {
  private static final int NANO_DIGITS = 9;
  private static final String NUMBER = "[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d{1,2})?";

  /**
   * One part of an interval in any of PostgreSQL's styles: a time, years and months, a number with
   * a unit, or a number alone.
   */
  private static final Pattern PART =
      Pattern.compile(
          "\\s*(?:(?<sign>[-+])?(?<hours>\\d+):(?<minutes>\\d\\d)(?::(?<seconds>\\d\\d(?:\\.\\d+)?))?"
              + "|[-+]?0-0|(?<number>"
              + NUMBER
              + ")(?: (?<unit>day|hour|min|sec)s?)?)(?=\\s|$)");

  private Durations() {}

  /** Describes an expression that gives an interval. */
  public static SqlExpression interval(Sql sql, boolean nullable) {
    return of(sql, ColumnDefinition.computed("interval", Types.OTHER, 0), nullable);
  }

  /** Describes an expression that gives seconds, with a number of decimal places. */
  public static SqlExpression seconds(Sql sql, int scale, boolean nullable) {
    return of(sql, ColumnDefinition.computed("numeric", Types.NUMERIC, scale), nullable);
  }

  /** Converts a number of seconds to a decimal that keeps every nanosecond. */
  static SqlExpression exactSeconds(SqlExpression seconds) {
    return seconds(
        Sql.format("CAST({} AS DECIMAL(30, " + NANO_DIGITS + "))", seconds.sql()),
        NANO_DIGITS,
        seconds.nullable());
  }

  private static SqlExpression of(Sql sql, ColumnDefinition column, boolean nullable) {
    return new SqlExpression(
        sql, new SqlType(StorageType.DURATION, StorageType.DURATION, column), nullable);
  }

  /** Converts a duration to what a column takes: seconds, ISO 8601 text, or a time. */
  static Object toColumn(ColumnDefinition column, Duration value) {
    return column.numeric()
        ? toSeconds(value)
        : column.textual() ? value.toString() : toTime(value);
  }

  public static BigDecimal toSeconds(Duration value) {
    BigDecimal seconds = BigDecimal.valueOf(value.getSeconds());
    return value.getNano() == 0
        ? seconds
        : seconds.add(BigDecimal.valueOf(value.getNano(), NANO_DIGITS).stripTrailingZeros());
  }

  /** Writes a duration as a time with any number of hours, such as {@code -30:15:00}. */
  public static String toTime(Duration value) {
    Duration length = value.abs();
    return String.format(
        Locale.ROOT,
        "%s%02d:%02d:%02d%s",
        value.isNegative() ? "-" : "",
        length.toHours(),
        length.toMinutesPart(),
        length.toSecondsPart(),
        toSeconds(Duration.ofNanos(length.toNanosPart())).toPlainString().substring(1));
  }

  /**
   * Reads seconds, a time, ISO 8601, or an interval as PostgreSQL writes it. A day has 24 hours.
   *
   * @throws DateTimeException for any other text, and for months and years, whose length varies
   */
  public static Duration parse(String stored) {
    String text = stored.strip();
    if (text.contains("P")) {
      return Duration.parse(text);
    }
    boolean ago = text.endsWith(" ago");
    String parts =
        text.substring(text.startsWith("@") ? 1 : 0, text.length() - (ago ? " ago".length() : 0));
    Matcher part = PART.matcher(parts);
    BigDecimal seconds = BigDecimal.ZERO;
    // In the style sql_standard, a minus before the days also covers a time that has no sign.
    boolean negativeDays = false;
    int at = 0;
    do {
      if (!part.region(at, parts.length()).lookingAt()) {
        throw new DateTimeException("Not a fixed length of time: " + text);
      }
      at = part.end();
      if (part.group("hours") != null) {
        boolean negative =
            part.group("sign") == null ? negativeDays : part.group("sign").equals("-");
        seconds =
            negative ? seconds.subtract(secondsOfTime(part)) : seconds.add(secondsOfTime(part));
      } else if (part.group("number") != null) {
        BigDecimal number = new BigDecimal(part.group("number"));
        String unit = part.group("unit");
        negativeDays = unit == null && number.signum() < 0;
        seconds =
            seconds.add(times(number, unit != null ? unit : at < parts.length() ? "day" : "sec"));
      }
    } while (at < parts.length());
    return ofSeconds(ago ? seconds.negate() : seconds);
  }

  private static BigDecimal secondsOfTime(Matcher time) {
    String seconds = time.group("seconds");
    return times(new BigDecimal(time.group("hours")), "hour")
        .add(times(new BigDecimal(time.group("minutes")), "min"))
        .add(seconds == null ? BigDecimal.ZERO : new BigDecimal(seconds));
  }

  private static BigDecimal times(BigDecimal number, String unit) {
    return number.multiply(
        BigDecimal.valueOf(
            switch (unit) {
              case "day" -> 86_400;
              case "hour" -> 3600;
              case "min" -> 60;
              default -> 1;
            }));
  }

  private static Duration ofSeconds(BigDecimal seconds) {
    BigDecimal[] parts =
        seconds.setScale(NANO_DIGITS, RoundingMode.HALF_UP).divideAndRemainder(BigDecimal.ONE);
    return Duration.ofSeconds(
        parts[0].longValueExact(), parts[1].movePointRight(NANO_DIGITS).longValueExact());
  }
}
