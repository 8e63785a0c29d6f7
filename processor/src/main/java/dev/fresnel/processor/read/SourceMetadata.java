package dev.fresnel.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a class file loses of one type: nullness, parameter names, Javadoc, and annotations on type
 * arguments. They are noted while its source is read, kept on its generated class, and read back
 * there.
 */
public final class SourceMetadata {
  /** The format of the facts. A change must go on reading the earlier ones. */
  public static final int VERSION = 1;

  /** A class file holds at most 65,535 bytes in one constant. */
  private static final int MAX_ENTRY_LENGTH = 16_000;

  private final Map<String, String> values;
  private final boolean recording;

  private SourceMetadata(Map<String, String> values, boolean recording) {
    this.values = values;
    this.recording = recording;
  }

  /** Facts that take the compiler's word, and note it. */
  static SourceMetadata recording() {
    return new SourceMetadata(new LinkedHashMap<>(), true);
  }

  static SourceMetadata parse(List<String> entries) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String entry : entries) {
      int end = entry.indexOf('=');
      values.merge(entry.substring(0, end), entry.substring(end + 1), String::concat);
    }
    return new SourceMetadata(values, false);
  }

  /** The fact of a key; empty if there is none. */
  String getOrRecord(String key, Supplier<String> fromSource) {
    if (recording) {
      String value = fromSource.get();
      if (!value.isEmpty()) {
        values.put(key, value);
      }
      return value;
    }
    return values.getOrDefault(key, "");
  }

  boolean isRecording() {
    return recording;
  }

  /** Those of the facts that belong to a type and its members. */
  List<String> entries(String type) {
    List<String> entries = new ArrayList<>();
    values.forEach(
        (key, value) -> {
          if (key.startsWith(type + ":")) {
            for (int from = 0; from < value.length(); from += MAX_ENTRY_LENGTH) {
              entries.add(
                  key
                      + "="
                      + value.substring(from, Math.min(value.length(), from + MAX_ENTRY_LENGTH)));
            }
          }
        });
    return entries;
  }
}
