package dev.fresnel.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads numbers from clients exactly, and refuses those that would take long to expand. */
public final class NumberParser {
  /**
   * This is higher than the configurable limit on digits can be; PostgreSQL keeps 16,383 decimal
   * places.
   */
  private static final int MOST_DIGITS = 16_000;

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,9})?");

  private NumberParser() {}

  /** How many digits a number has when written without an exponent. */
  public static long digits(BigDecimal number) {
    long scale = number.scale();
    return scale <= 0 ? number.precision() - scale : Math.max(number.precision(), scale);
  }

  /** Counts the digits of a number or of numeric text. Returns 0 for any other value. */
  public static long digits(Object value) {
    if (value instanceof BigDecimal decimal) {
      return digits(decimal);
    }
    if (value instanceof BigInteger whole) {
      return digits(new BigDecimal(whole));
    }
    if (value instanceof String text && DECIMAL.matcher(text).matches()) {
      return text.length() > MOST_DIGITS ? text.length() : digits(new BigDecimal(text));
    }
    return 0;
  }

  static BigDecimal decimal(Object value) {
    boolean number =
        value instanceof String text ? DECIMAL.matcher(text).matches() : value instanceof Number;
    if (!number || digits(value) > MOST_DIGITS) {
      throw new NumberFormatException();
    }
    return value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString());
  }

  static BigInteger whole(Object value) {
    if (value instanceof String text && !plainDigits(text)) {
      throw new NumberFormatException();
    }
    return decimal(value).toBigIntegerExact();
  }

  static long wholeLong(Object value) {
    if (value instanceof Long || value instanceof Integer) {
      return ((Number) value).longValue();
    }
    return value instanceof String text && plainDigits(text)
        ? Long.parseLong(text)
        : whole(value).longValueExact();
  }

  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }

  private static boolean plainDigits(String text) {
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
