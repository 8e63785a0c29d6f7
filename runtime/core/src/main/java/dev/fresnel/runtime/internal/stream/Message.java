package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.internal.json.JsonReader;
import dev.fresnel.runtime.internal.json.JsonWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event as it travels through a broker, perhaps to a node of another release. */
record Message(@Nullable String sender, Object event) {
  private static final int VERSION = 1;

  /** Null for what a later version has sent. */
  static @Nullable Message parse(String text) {
    Map<?, ?> json = (Map<?, ?>) Objects.requireNonNull(JsonReader.read(text));
    return Objects.equals(json.get("version"), VERSION)
        ? new Message((String) json.get("sender"), Objects.requireNonNull(json.get("event")))
        : null;
  }

  String text() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("version", VERSION);
    json.put("sender", sender);
    json.put("event", event);
    return JsonWriter.text(json);
  }
}
