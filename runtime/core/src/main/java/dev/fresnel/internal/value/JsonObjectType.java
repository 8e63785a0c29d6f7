package dev.fresnel.internal.value;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.runtime.Json;
import java.util.Map;

/** A JSON object as a {@code Map}. A map cannot stand for a JSON {@code null}, so that is null. */
final class JsonObjectType extends ValueType<Map<String, Object>> {
  JsonObjectType() {
    super(StorageType.JSON);
  }

  @Override
  public boolean meansNull(Object stored) {
    return ((Json) stored).value() == null;
  }

  @Override
  @SuppressWarnings("unchecked") // the keys of parsed JSON are strings
  public Map<String, Object> fromStored(Object stored) {
    if (((Json) stored).value() instanceof Map<?, ?> entries) {
      return (Map<String, Object>) entries;
    }
    throw new DataMismatchException("The value is not a JSON object");
  }

  @Override
  public Object toStored(Map<String, Object> value) {
    return Json.of(value);
  }

  @Override
  public Object parse(Object input) {
    Json json = (Json) super.parse(input);
    if (!(json.value() instanceof Map)) {
      throw ClientErrors.badInput(
          "{0} is refused: {1}", ClientErrors.quote(input), "it is not a JSON object");
    }
    return json;
  }
}
