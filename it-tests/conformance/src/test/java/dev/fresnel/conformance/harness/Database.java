package dev.fresnel.conformance.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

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
          "BYTEA", "BLOB")),
  MYSQL(
      Map.of(
          "SERIAL", "INT AUTO_INCREMENT",
          "TIMESTAMP", "DATETIME(6)",
          "TIMESTAMPTZ", "DATETIME(6)",
          "CURRENT_TIMESTAMP", "CURRENT_TIMESTAMP(6)",
          "TIME", "TIME(6)",
          "JSONB", "JSON",
          "BYTEA", "BLOB",
          "UUID", "CHAR(36)"));

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> types;

  Database(Map<String, String> types) {
    this.types = types;
  }

  /** The databases of a test's annotation that {@code FRESNEL_DATABASES} does not leave out. */
  public static List<Database> chosen(Database[] listed, Database[] except) {
    return Arrays.stream(values())
        .filter(database -> database.isIn(List.of(listed), List.of(except)) && database.isChosen())
        .toList();
  }

  /** Whether this is MariaDB or MySQL. */
  public boolean isMySqlFamily() {
    return this == MARIADB || this == MYSQL;
  }

  /** Skips the test if this database is left out, or its server is not named. */
  public void assumeAvailable() {
    Assumptions.assumeTrue(isChosen(), () -> "FRESNEL_DATABASES leaves out " + this);
    if (this != H2 && this != SQLITE) {
      Servers.url(urlVariable());
    }
  }

  /** A list that names MariaDB includes MySQL, unless MySQL is excepted. */
  boolean isIn(List<Database> listed, List<Database> except) {
    return !except.contains(this)
        && (listed.contains(this) || (this == MYSQL && listed.contains(MARIADB)));
  }

  String urlVariable() {
    return "FRESNEL_" + this + "_URL";
  }

  String spell(String word) {
    return types.getOrDefault(word, word);
  }

  private boolean isChosen() {
    String names = System.getenv("FRESNEL_DATABASES");
    return names == null
        || names.isBlank()
        || Arrays.stream(names.toUpperCase(Locale.ROOT).split(","))
            .map(name -> valueOf(name.strip()))
            .toList()
            .contains(this);
  }
}
