package dev.fresnel.internal.write;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a value against the length and range of its column. SQLite would store a value that does
 * not fit, and the other databases would not say which input field was wrong.
 */
record ColumnBoundsValidator(ColumnDefinition column, Violations place) {
  private static final Set<String> SHORTS = Set.of("smallint", "int2");

  /** Receives the reason why a value does not fit. */
  @FunctionalInterface
  interface Violations {
    void reject(String message, @Nullable Object... arguments);
  }

  /** Whether the column takes a value as it is, without refusing or rounding it. */
  static boolean acceptsUnchanged(ColumnDefinition column, Object value) {
    if (value instanceof List<?> members && !column.labels().isEmpty()) {
      return members.stream().map(String::valueOf).allMatch(column.labels()::contains);
    }
    List<String> problems = new ArrayList<>(0);
    Object fitted =
        new ColumnBoundsValidator(column, (message, arguments) -> problems.add(message)).fit(value);
    return problems.isEmpty() && fitted.equals(value);
  }

  /** Returns the value as the column will store it, and reports a violation if it does not fit. */
  Object fit(Object value) {
    if (value instanceof BigDecimal number) {
      checkDigits(number);
      return fixedPoint() && number.scale() > column.scale() ? rounded(number) : number;
    }
    if (value instanceof BigInteger whole) {
      checkDigits(new BigDecimal(whole));
    } else if (value instanceof String text) {
      checkLength(text);
    } else if (value instanceof Instant instant) {
      checkYear(LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
    } else if (value instanceof LocalDateTime time) {
      checkYear(time);
    } else if (value instanceof Integer number) {
      checkRange(number);
    }
    return value;
  }

  private void checkLength(String text) {
    if (column.textual()
        && column.size() > 0
        && !column.typeName().startsWith("enum")
        && text.length() > column.size()
        && text.codePointCount(0, text.length()) > column.size()) {
      place.reject("must have at most {0} characters", column.size());
    }
  }

  private void checkDigits(BigDecimal number) {
    if (fixedPoint()) {
      BigDecimal rounded = rounded(number);
      if (rounded.signum() != 0 && rounded.precision() > column.size()) {
        place.reject(
            "must have at most {0} digits before the decimal point",
            column.size() - column.scale());
      }
    }
  }

  /**
   * Refuses a time that the column would round up to the year 10000, which no cursor or filter can
   * express.
   */
  private void checkYear(LocalDateTime time) {
    int digits = column.scale() > 0 ? column.scale() : 6;
    if (time.plusNanos((long) Math.pow(10, 9 - digits) / 2).getYear() > 9999) {
      place.reject("holds a value that the database does not allow");
    }
  }

  private void checkRange(int number) {
    if (SHORTS.contains(column.typeName()) && number != (short) number) {
      place.reject("must be between {0} and {1}", Short.MIN_VALUE, Short.MAX_VALUE);
    }
  }

  private boolean fixedPoint() {
    return (column.jdbcType() == Types.NUMERIC || column.jdbcType() == Types.DECIMAL)
        && column.size() > 0
        && !column.typeName().equals("decfloat");
  }

  private BigDecimal rounded(BigDecimal number) {
    return number.setScale(column.scale(), RoundingMode.HALF_UP);
  }
}
