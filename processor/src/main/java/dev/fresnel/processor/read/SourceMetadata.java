package dev.fresnel.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The details of a type that its class file loses: nullness, parameter names, Javadoc, and
 * annotations on type arguments. They are recorded while its source is read, and stored on its
 * generated class for later compilations.
 */
public final class SourceMetadata {
  /** The version of the stored format. A new version must still read all earlier ones. */
  public static final int VERSION = 1;

  /** A class file holds at most 65,535 bytes in one constant. */
  private static final int MAX_ENTRY_LENGTH = 16_000;

  private final Map<String, String> values;
  private final boolean recording;

  private SourceMetadata(Map<String, String> values, boolean recording) {
    this.values = values;
    this.recording = recording;
  }

  /** Creates metadata that takes each value from the source, and records it. */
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

  /** Returns the value for a key, or an empty string if there is none. */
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

  /** Returns the entries that belong to a type and its members. */
  List<String> entries(String type) {
    List<String> entries = new ArrayList<>();
    values.forEach(
        (key, value) -> {
          if (key.startsWith(type + ":")) {
            for (int fromPackage = 0;
                fromPackage < value.length();
                fromPackage += MAX_ENTRY_LENGTH) {
              entries.add(
                  key
                      + "="
                      + value.substring(
                          fromPackage, Math.min(value.length(), fromPackage + MAX_ENTRY_LENGTH)));
            }
          }
        });
    return entries;
  }
}
