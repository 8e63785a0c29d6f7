package dev.fresnel.internal.model;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts database keys to Java map keys. Two of them are equal if the database would call them
 * equal, except for the effect of collations.
 */
public final class RowKeys {
  private static final Pattern MARKS = Pattern.compile("\\p{M}");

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
   * Adds entries for requested keys that matched only through a collation, as "ABC" matches "abc".
   * Such a match shows as a key in the result that was not requested.
   */
  public static <V> void addLooseMatches(Map<Object, V> found, Set<Object> asked) {
    addLooseMatches(found, asked, (first, second) -> first);
  }

  /** Like the other overload, with a function that merges the values of several matching keys. */
  public static <V> void addLooseMatches(
      Map<Object, V> found, Set<Object> asked, BinaryOperator<V> join) {
    Map<Object, V> loosely = new HashMap<>();
    found.forEach(
        (key, value) -> {
          if (!asked.contains(key)) {
            loosely.merge(loose(key), value, join);
          }
        });
    if (!loosely.isEmpty()) {
      for (Object key : asked) {
        V match = loosely.get(loose(key));
        if (match != null) {
          found.merge(key, match, join);
        }
      }
    }
  }

  /** Removes from a key what some collations ignore: letter case, accents and trailing spaces. */
  public static Object loose(Object key) {
    if (key instanceof String text) {
      return MARKS
          .matcher(Normalizer.normalize(text.stripTrailing(), Normalizer.Form.NFD))
          .replaceAll("")
          .toUpperCase(Locale.ROOT);
    }
    return key instanceof List<?> parts ? parts.stream().map(RowKeys::loose).toList() : key;
  }
}
