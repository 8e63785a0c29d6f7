package dev.fresnel.conformance.harness;

import java.util.Map;

/** A supported database, with its spelling of the column types that scripts use. */
public enum Database {
  H2(Map.of("TIMESTAMPTZ", "TIMESTAMP WITH TIME ZONE", "TIME", "TIME(6)", "JSONB", "JSON")),
  SQLITE(Map.of("SERIAL", "INTEGER", "JSONB", "TEXT", "BYTEA", "BLOB")),
  POSTGRES(Map.of()),
  MARIADB(
      Map.of(
          "SERIAL", "INT AUTO_INCREMENT",
          "TIMESTAMP", "DATETIME(6)",
          "TIMESTAMPTZ", "DATETIME(6)",
          "TIME", "TIME(6)",
          "JSONB", "JSON",
          "BYTEA", "BLOB"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> types;

  Database(Map<String, String> types) {
    this.types = types;
  }

  String spell(String word) {
    return types.getOrDefault(word, word);
  }
}
