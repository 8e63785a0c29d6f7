package dev.fresnel.internal.dialect.mysql;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.json.JsonReader;
import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the digits of the numbers in a JSON document. MySQL parses a number in JSON text as a long
 * or a double, but it stores a DECIMAL that a JSON function is given exactly.
 */
final class ExactJsonNumbers {
  private static final int MAX_DIGITS = 65;
  private static final int MAX_SCALE = 30;

  /** The digits that survive MySQL's parser, which does not always find the nearest double. */
  private static final int SURE_DIGITS = 15;

  private final List<Sql> replacements = new ArrayList<>();

  private ExactJsonNumbers() {}

  /** Returns the SQL that stores a document, given its bound text and its maps and lists. */
  static Sql document(Sql text, @Nullable Object value) {
    ExactJsonNumbers numbers = new ExactJsonNumbers();
    numbers.visit("$", value);
    return numbers.replacements.isEmpty()
        ? text
        : Sql.format("JSON_REPLACE({}, {})", text, Sql.join(", ", numbers.replacements));
  }

  private void visit(String path, @Nullable Object value) {
    if (value instanceof Map<?, ?> entries) {
      entries.forEach((key, item) -> visit(path + "." + JsonWriter.text(key), item));
    } else if (value instanceof List<?> items) {
      int index = 0;
      for (Object item : items) {
        visit(path + "[" + index++ + "]", item);
      }
    } else if (value instanceof BigDecimal
        || value instanceof BigInteger
        || value instanceof Double) {
      keep(path, new BigDecimal(value.toString()).stripTrailingZeros());
    }
  }

  private void keep(String path, BigDecimal number) {
    long wholeDigits = Math.max(0, (long) number.precision() - number.scale());
    if (number.precision() <= SURE_DIGITS && isDouble(number)) {
      return;
    }
    if (number.scale() <= MAX_SCALE && wholeDigits + Math.max(0, number.scale()) <= MAX_DIGITS) {
      replace(path, number.toPlainString());
    } else if (isDouble(number)) {
      // An exponent makes the literal a double, which the SQL parser reads exactly.
      replace(path, number.unscaledValue() + "E" + -number.scale());
    } else {
      throw ClientErrors.badInput(
          "MySQL keeps at most 65 digits of a number in JSON, 30 of them after the point");
    }
  }

  private void replace(String path, String literal) {
    Sql bound = BoundValue.of(path, (statement, at) -> statement.setString(at, path));
    replacements.add(Sql.format("{}, {}", bound, Sql.of(literal)));
  }

  private static boolean isDouble(BigDecimal number) {
    return JsonReader.decimal(number) instanceof Double;
  }
}
