package dev.fresnel.internal.dialect;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.Json;
import java.util.Collection;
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
