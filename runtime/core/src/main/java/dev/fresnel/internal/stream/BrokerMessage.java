package dev.fresnel.internal.stream;

import dev.fresnel.internal.json.JsonReader;
import dev.fresnel.internal.json.JsonWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An event as it travels through a broker, perhaps to a node of another release. A tenant's event
 * has a version of its own, so that a release which does not know tenants ignores it.
 */
record BrokerMessage(@Nullable String tenant, @Nullable String sender, Object event) {
  private static final int WITHOUT_TENANT = 1;
  private static final int WITH_TENANT = 2;

  /** Returns null for a message of a later version. */
  static @Nullable BrokerMessage parse(String text) {
    Map<?, ?> json = (Map<?, ?>) Objects.requireNonNull(JsonReader.read(text));
    Object version = json.get("version");
    return Objects.equals(version, json.get("tenant") == null ? WITHOUT_TENANT : WITH_TENANT)
        ? new BrokerMessage(
            (String) json.get("tenant"),
            (String) json.get("sender"),
            Objects.requireNonNull(json.get("event")))
        : null;
  }

  String text() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("version", tenant == null ? WITHOUT_TENANT : WITH_TENANT);
    if (tenant != null) {
      json.put("tenant", tenant);
    }
    json.put("sender", sender);
    json.put("event", event);
    return JsonWriter.text(json);
  }
}
