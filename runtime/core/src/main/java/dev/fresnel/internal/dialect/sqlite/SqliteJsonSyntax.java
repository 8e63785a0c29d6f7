package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.dialect.StorableValueCheck;
import dev.fresnel.internal.sql.Sql;
import java.util.List;

/** JSON on SQLite, where each value is kept as JSON text until it is compared. */
final class SqliteJsonSyntax extends JsonSyntax {
  SqliteJsonSyntax(Dialect dialect) {
    super(dialect);
  }

  /** Not every release takes an escaped quote in a path, so it is written as its code. */
  @Override
  public Sql member(Sql json, ObjectKey key) {
    StorableValueCheck.check(key.text());
    String escaped = key.text().replace("\\", "\\" + "u005c").replace("\"", "\\" + "u0022");
    return Sql.format("({} -> {})", json, spelling(key, "$.\"" + escaped + "\""));
  }

  @Override
  public Sql memberOrElement(Sql json, int position) {
    return Sql.format(
        "COALESCE({}, {} -> {})",
        member(json, new ObjectKey(Integer.toString(position), false)),
        json,
        bound("$[" + position + "]"));
  }

  @Override
  public Sql is(Sql json, JsonKind kind) {
    String names =
        switch (kind) {
          case STRING -> "'text'";
          case NUMBER -> "'integer', 'real'";
          case BOOLEAN -> "'true', 'false'";
          case OBJECT -> "'object'";
          case ARRAY -> "'array'";
        };
    return Sql.format("json_type({}) IN (" + names + ")", json);
  }

  @Override
  public Sql isNull(Sql json) {
    return Sql.format("COALESCE(json_type({}), 'null') = 'null'", json);
  }

  @Override
  public Sql isTrue(Sql json) {
    return Sql.format("json_type({}) = 'true'", json);
  }

  @Override
  public Sql text(Sql json) {
    return Sql.format("({} ->> '$')", json);
  }

  @Override
  public Sql number(Sql json) {
    return text(json);
  }

  /** The dialect converts times in any spelling when it compares them. */
  @Override
  public Sql instant(Sql text) {
    return text;
  }

  @Override
  public Sql isEmptyArray(Sql json) {
    return Sql.format("json({}) = '[]'", json);
  }

  @Override
  public Sql anyElement(Sql json, String alias, Sql condition) {
    return Sql.and(
        List.of(
            is(json, JsonKind.ARRAY),
            Sql.format(
                "EXISTS (SELECT 1 FROM json_each({}) " + alias + " WHERE {})", json, condition)));
  }

  @Override
  public Sql element(Sql json, String alias) {
    return Sql.format("({} -> " + alias + ".fullkey)", json);
  }
}
