package dev.fresnel.internal.dialect;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Refuses, alike on every database, the text that one of them cannot take or would alter. */
public final class StorableValueCheck {
  private StorableValueCheck() {}

  public static void check(@Nullable Object value) {
    if (value instanceof String text) {
      check(text);
    } else if (value instanceof Collection<?> items) {
      items.forEach(StorableValueCheck::check);
    } else if (value instanceof Map<?, ?> entries) {
      check(entries.keySet());
      check(entries.values());
    } else if (value instanceof Json json) {
      check(json.value());
    }
  }

  /**
   * Refuses a list that a SET would take for other members: it splits an item at commas, drops an
   * empty one, and reads a number that is no member as a bit mask.
   */
  static void checkMembers(ColumnDefinition column, @Nullable Object value) {
    if (value instanceof List<?> items && column.typeName().equals("set")) {
      for (Object item : items) {
        String text = item == null ? "" : item.toString();
        if (!column.labels().contains(text)
            && (text.contains(",") || text.strip().matches("[-+]?\\d*"))) {
          throw ClientErrors.badInput(
              "{0} is not a member of the set {1}", ClientErrors.quote(text), column.name());
        }
      }
    }
  }

  private static void check(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (point == 0) {
        throw ClientErrors.badInput("Text for the database cannot hold a NUL character");
      }
      if (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE) {
        throw ClientErrors.badInput("Text for the database cannot hold half of a surrogate pair");
      }
      i += Character.charCount(point);
    }
  }
}
