package dev.fresnel.conformance.harness;

import java.util.Map;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** JSON for tests, which may leave names unquoted and put text in single quotes. */
public final class Jsons {
  /** Reads what Fresnel writes, which must be standard JSON. */
  static final JsonMapper STRICT = new JsonMapper();

  private static final JsonMapper LENIENT =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .build();

  private Jsons() {}

  /** Any JSON value. */
  public static JsonNode tree(String json) {
    return LENIENT.readTree(json);
  }

  /** A JSON object, as variables are given. */
  public static Map<String, Object> map(String json) {
    return LENIENT.readValue(json, new TypeReference<>() {});
  }

  /** Maps, lists and scalars as JSON text. */
  public static String text(Object value) {
    return STRICT.writeValueAsString(value);
  }
}
