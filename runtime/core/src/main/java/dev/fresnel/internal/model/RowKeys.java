package dev.fresnel.internal.model;

import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.value.StorageType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts database keys to Java map keys. Two of them are equal if the database would call them
 * equal, except for the effect of collations, which is left to the database.
 */
public final class RowKeys {
  private static final Pattern WHOLE_NUMBER = Pattern.compile(KeyComparison.WHOLE_NUMBER);

  private RowKeys() {}

  /** Returns the key that consists of some columns of a row, or null if any of them is NULL. */
  public static @Nullable Object of(Row row, List<? extends TableColumn<?, ?>> columns) {
    if (columns.size() == 1) {
      return part(row.stored(columns.get(0)));
    }
    List<@Nullable Object> stored = new ArrayList<>(columns.size());
    columns.forEach(column -> stored.add(row.stored(column)));
    return of(stored);
  }

  public static @Nullable Object of(List<? extends @Nullable Object> stored) {
    List<Object> parts = new ArrayList<>(stored.size());
    for (Object value : stored) {
      Object part = part(value);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  public static @Nullable Object part(@Nullable Object stored) {
    if (stored instanceof Integer narrow) {
      return narrow.longValue();
    }
    return stored instanceof BigDecimal decimal ? decimal.stripTrailingZeros() : stored;
  }

  public static List<Object> parts(Object key) {
    return key instanceof List<?> parts ? List.copyOf(parts) : List.of(key);
  }

  /**
   * Converts one part of a key to another storage type. A text stands for a number only in the
   * number's usual spelling, so "007" and "7a" are not 7.
   *
   * @return the same object if it needs no conversion, and null if the type has no such value
   */
  public static @Nullable Object convert(Object part, StorageType kind) {
    return switch (kind) {
      case INT, LONG -> {
        if (part instanceof Long) {
          yield part;
        }
        BigInteger whole = wholeNumber(part);
        yield whole != null && whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : null;
      }
      case BIG_INTEGER -> part instanceof BigInteger ? part : wholeNumber(part);
      case DECIMAL -> {
        if (part instanceof BigDecimal) {
          yield part;
        }
        BigInteger whole = wholeNumber(part);
        yield whole == null ? null : part(new BigDecimal(whole));
      }
      case TEXT -> part instanceof BigDecimal number ? number.toPlainString() : part.toString();
      case UUID ->
          part instanceof String text
              ? (StorageType.isUuid(text) ? UUID.fromString(text) : null)
              : part;
      default -> part;
    };
  }

  private static @Nullable BigInteger wholeNumber(Object part) {
    String text = part instanceof BigDecimal number ? number.toPlainString() : part.toString();
    return WHOLE_NUMBER.matcher(text).matches() ? new BigInteger(text) : null;
  }
}
