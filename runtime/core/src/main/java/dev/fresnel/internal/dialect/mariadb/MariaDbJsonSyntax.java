package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.dialect.StorableValueCheck;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** JSON and SET columns on MariaDB. That of MySQL extends it. */
public class MariaDbJsonSyntax extends JsonSyntax {
  private static final String OFFSET = "[-+][0-9][0-9]:[0-9][0-9]";

  private final String exactCollation;

  /** Takes the name of the collation that compares code points, and does not pad. */
  protected MariaDbJsonSyntax(Dialect dialect, String exactCollation) {
    super(dialect);
    this.exactCollation = exactCollation;
  }

  /**
   * MariaDB compares a key as it is spelled in the document, and some writers escape all letters
   * outside ASCII. Both spellings are therefore tried.
   */
  @Override
  public Sql member(Sql json, ObjectKey key) {
    if (key.text().startsWith("-")) {
      throw ClientErrors.badInput("MariaDB cannot look up a JSON key that begins with a hyphen");
    }
    String path = path(key);
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char unit = path.charAt(i);
      ascii.append(
          unit < 128
              ? String.valueOf(unit)
              : "\\" + String.format(Locale.ROOT, "u%04x", (int) unit));
    }
    return path.contentEquals(ascii)
        ? extract(json, key)
        : Sql.format(
            "JSON_EXTRACT(JSON_EXTRACT({}, {}, {}), '$[0]')",
            json,
            bound(path),
            bound(ascii.toString()));
  }

  protected final Sql extract(Sql json, ObjectKey key) {
    StorableValueCheck.check(key.text());
    return Sql.format("JSON_EXTRACT({}, {})", json, spelling(key, path(key)));
  }

  /** The path of a position would also take any other value for an array of one element. */
  @Override
  public Sql memberOrElement(Sql json, int position) {
    return Sql.format(
        "JSON_EXTRACT({}, IF({}, {}, {}))",
        json,
        is(json, JsonKind.ARRAY),
        bound("$[" + position + "]"),
        bound("$.\"" + position + "\""));
  }

  @Override
  public Sql is(Sql json, JsonKind kind) {
    return kind == JsonKind.NUMBER
        ? Sql.format("JSON_TYPE({}) IN ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL')", json)
        : Sql.format("JSON_TYPE({}) = '" + kind + "'", json);
  }

  @Override
  public Sql isNull(Sql json) {
    return Sql.format("COALESCE(JSON_TYPE({}), 'NULL') = 'NULL'", json);
  }

  @Override
  public Sql isTrue(Sql json) {
    return Sql.and(
        List.of(is(json, JsonKind.BOOLEAN), Sql.format("JSON_UNQUOTE({}) = 'true'", json)));
  }

  @Override
  public Sql text(Sql json) {
    return Sql.format(
        "(CONVERT(JSON_UNQUOTE({}) USING utf8mb4) COLLATE " + exactCollation + ")", json);
  }

  @Override
  public Sql number(Sql json) {
    return Sql.format("CAST(JSON_UNQUOTE({}) AS DECIMAL(65, 30))", json);
  }

  /** A cast would drop the offset, or convert the time to the session's zone. */
  @Override
  public Sql instant(Sql text) {
    return Sql.fill(
        "(CAST(REGEXP_REPLACE({}, '(Z|"
            + OFFSET
            + ")$', '') AS DATETIME(6)) - INTERVAL IF({} REGEXP '"
            + OFFSET
            + "$', RIGHT({}, 6), '0:00') HOUR_MINUTE)",
        text);
  }

  @Override
  public Sql isEmptyArray(Sql json) {
    return Sql.and(List.of(is(json, JsonKind.ARRAY), Sql.format("JSON_LENGTH({}) = 0", json)));
  }

  /** A count, unlike EXISTS, is never rewritten as a join that reads the table function first. */
  @Override
  public Sql anyElement(Sql json, String alias, Sql condition) {
    return Sql.format(
        "(SELECT COUNT(*) FROM JSON_TABLE({}, '$[*]' COLUMNS (v JSON PATH '$')) "
            + alias
            + " WHERE {}) > 0",
        json,
        condition);
  }

  @Override
  public Sql element(Sql json, String alias) {
    return Sql.of(alias + ".v");
  }

  @Override
  public @Nullable Sql hasElements(SqlExpression list, boolean all, List<Object> stored) {
    return isSet(list)
        ? combine(
            all,
            stored,
            item ->
                Sql.format(
                    "FIND_IN_SET({}, {}) > 0", bound(list.type().element().text(item)), list.sql()))
        : null;
  }

  @Override
  public Sql isEmptyList(SqlExpression list) {
    return isSet(list) ? Sql.format("{} = ''", list.sql()) : super.isEmptyList(list);
  }

  private static boolean isSet(SqlExpression list) {
    return list.type().column().typeName().equals("set");
  }
}
