package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.dialect.StorableValueCheck;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** JSON and arrays on H2, which can only take a key or an element of a document, or print it. */
final class H2JsonSyntax extends JsonSyntax {
  private static final int LONGEST_IDENTIFIER = 256;

  H2JsonSyntax(Dialect dialect) {
    super(dialect);
  }

  @Override
  public Sql document(SqlExpression column) {
    return column.type().column().typeName().equals("json")
        ? column.sql()
        : Sql.format("({} FORMAT JSON)", column.sql());
  }

  /**
   * A key is an identifier here and cannot be bound, so only its hexadecimal digits reach the SQL.
   */
  @Override
  public Sql member(Sql json, ObjectKey key) {
    StorableValueCheck.check(key.text());
    if (key.text().length() > LONGEST_IDENTIFIER) {
      throw ClientErrors.badInput(
          "H2 cannot look up a JSON key of more than {0} characters", LONGEST_IDENTIFIER);
    }
    StringBuilder escaped = new StringBuilder();
    key.text().chars().forEach(unit -> escaped.append(String.format(Locale.ROOT, "\\%04x", unit)));
    return Sql.format("(({}).U&\"" + escaped + "\")", json);
  }

  @Override
  public Sql memberOrElement(Sql json, int position) {
    return Sql.format(
        "COALESCE({}, ({})[{}])",
        member(json, new ObjectKey(Integer.toString(position), false)),
        json,
        SqlExpression.constant(position + 1).sql());
  }

  @Override
  public Sql is(Sql json, JsonKind kind) {
    return switch (kind) {
      case STRING -> Sql.format("ASCII({}) = 34", printed(json));
      case NUMBER -> Sql.format("(ASCII({}) BETWEEN 45 AND 57)", printed(json));
      case BOOLEAN -> Sql.format("{} IN ('true', 'false')", printed(json));
      case OBJECT -> Sql.format("ASCII({}) = 123", printed(json));
      case ARRAY -> Sql.format("ASCII({}) = 91", printed(json));
    };
  }

  @Override
  public Sql isNull(Sql json) {
    return Sql.format("COALESCE({}, 'null') = 'null'", printed(json));
  }

  @Override
  public Sql isTrue(Sql json) {
    return Sql.format("{} = 'true'", printed(json));
  }

  @Override
  public Sql text(Sql json) {
    return Sql.fill("STRINGDECODE(SUBSTRING({}, 2, LENGTH({}) - 2))", printed(json));
  }

  @Override
  public Sql number(Sql json) {
    return Sql.format("CAST({} AS DECFLOAT)", printed(json));
  }

  @Override
  public Sql instant(Sql text) {
    return Sql.format("CAST({} AS TIMESTAMP(9) WITH TIME ZONE)", text);
  }

  @Override
  public Sql isEmptyArray(Sql json) {
    return Sql.format("CARDINALITY({}) = 0", json);
  }

  /** A table function cannot refer to the outer row, but the bound of a range's index can. */
  @Override
  public Sql anyElement(Sql json, String alias, Sql condition) {
    return Sql.format(
        "EXISTS (SELECT 1 FROM SYSTEM_RANGE(1, 2147483647) "
            + alias
            + " WHERE "
            + alias
            + ".\"X\" <= COALESCE(CARDINALITY({}), 0) AND {})",
        json,
        condition);
  }

  @Override
  public Sql element(Sql json, String alias) {
    return Sql.format("(({})[" + alias + ".\"X\"])", json);
  }

  @Override
  public @Nullable Sql hasElements(SqlExpression list, boolean all, List<Object> stored) {
    return isNativeArray(list)
        ? combine(
            all,
            stored,
            item ->
                Sql.format(
                    "ARRAY_CONTAINS({}, {})",
                    list.sql(),
                    dialect.operand(list.type().elementType(), item)))
        : null;
  }

  private static Sql printed(Sql json) {
    return Sql.format("CAST({} AS VARCHAR)", json);
  }
}
