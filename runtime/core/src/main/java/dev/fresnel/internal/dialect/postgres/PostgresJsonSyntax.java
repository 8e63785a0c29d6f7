package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Json;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** JSON and arrays on PostgreSQL, with the operators that a GIN index supports. */
final class PostgresJsonSyntax extends JsonSyntax {
  /** A longer list of alternatives is not worth one index scan for each. */
  private static final int MOST_INDEX_SCANS = 100;

  PostgresJsonSyntax(Dialect dialect) {
    super(dialect);
  }

  @Override
  public Sql document(SqlExpression column) {
    return column.type().column().typeName().equals("jsonb")
        ? column.sql()
        : Sql.format("CAST({} AS jsonb)", column.sql());
  }

  @Override
  public Sql member(Sql json, ObjectKey key) {
    return Sql.format("({} -> CAST({} AS text))", json, spelling(key, key.text()));
  }

  @Override
  public Sql memberOrElement(Sql json, int position) {
    return Sql.format("({} #> ARRAY[CAST({} AS text)])", json, bound(Integer.toString(position)));
  }

  @Override
  public Sql is(Sql json, JsonKind kind) {
    return Sql.format("jsonb_typeof({}) = '" + kind.name().toLowerCase(Locale.ROOT) + "'", json);
  }

  @Override
  public Sql isNull(Sql json) {
    return Sql.format("COALESCE(jsonb_typeof({}), 'null') = 'null'", json);
  }

  @Override
  public Sql isTrue(Sql json) {
    return Sql.format("{} = 'true'", json);
  }

  @Override
  public Sql text(Sql json) {
    return Sql.format("({} #>> CAST(ARRAY[] AS text[]))", json);
  }

  @Override
  public Sql number(Sql json) {
    return Sql.format("CAST({} AS numeric)", json);
  }

  @Override
  public Sql instant(Sql text) {
    return Sql.format("CAST({} AS timestamptz)", text);
  }

  @Override
  public Sql isEmptyArray(Sql json) {
    return Sql.format("{} = '[]'", json);
  }

  @Override
  public Sql anyElement(Sql json, String alias, Sql condition) {
    return Sql.format(
        "EXISTS (SELECT 1 FROM jsonb_array_elements(CASE WHEN {} THEN {} END) "
            + alias
            + " WHERE {})",
        is(json, JsonKind.ARRAY),
        json,
        condition);
  }

  @Override
  public Sql element(Sql json, String alias) {
    return Sql.of(alias + ".value");
  }

  /**
   * The operator, whose question mark is doubled for the driver, also finds a string in an array.
   */
  @Override
  public Sql hasKey(Sql json, String key) {
    return Sql.and(List.of(Sql.format("{} ?? {}", json, bound(key)), is(json, JsonKind.OBJECT)));
  }

  @Override
  public Sql contains(Sql json, Json part) {
    return Sql.format(
        "{} @> CAST({} AS jsonb)", json, dialect.value(SqlType.of(StorageType.JSON), part));
  }

  @Override
  public @Nullable Sql hasElements(SqlExpression list, boolean all, List<Object> stored) {
    if (isNativeArray(list)) {
      // The elements take the column's type, which may be an enum or have a smaller range.
      BoundValue array = dialect.value(list.type(), stored);
      boolean plain = Set.of("_text", "_varchar").contains(list.type().column().typeName());
      return Sql.format(
          all ? "{} @> {}" : "{} && {}", list.sql(), plain ? array : array.refusable());
    }
    if (!hasOneSpelling(list) || (!all && stored.size() > MOST_INDEX_SCANS)) {
      return null;
    }
    return all
        ? contains(document(list), Json.of(stored))
        : combine(false, stored, item -> contains(document(list), Json.of(List.of(item))));
  }
}
