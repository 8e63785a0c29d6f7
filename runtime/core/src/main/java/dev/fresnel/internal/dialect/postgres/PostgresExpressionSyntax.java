package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.dialect.ZoneHistory;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import java.sql.Types;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's casts and arithmetic on times. */
final class PostgresExpressionSyntax extends ExpressionSyntax {
  PostgresExpressionSyntax() {
    super("postgres");
  }

  /** An instant is not cast, since adding or removing a zone would use the session's. */
  @Override
  protected @Nullable String castType(StorageType kind) {
    return switch (kind) {
      case BOOLEAN -> "boolean";
      case INT -> "integer";
      case LONG -> "bigint";
      case BIG_INTEGER, DECIMAL -> "numeric";
      case FLOAT, DOUBLE -> "double precision";
      case TEXT, ENUM -> "text";
      case DATE -> "date";
      case TIME -> "time";
      case DATE_TIME -> "timestamp";
      case UUID -> "uuid";
      default -> null;
    };
  }

  /** The name of an enum constant is left to take the type of a native enum beside it. */
  @Override
  public Sql typedParameter(BoundValue value, StorageType kind) {
    return kind == StorageType.ENUM && value.value() instanceof String name
        ? BoundValue.of(name, (statement, at) -> statement.setObject(at, name, Types.OTHER))
        : super.typedParameter(value, kind);
  }

  @Override
  public SqlType computedDuration() {
    return INTERVAL;
  }

  @Override
  public Sql timestamp(SqlExpression value) {
    ColumnDefinition column = value.type().column();
    if (value.kind() == StorageType.INSTANT && column.untyped()) {
      // This is right with or without a zone, because the epoch of a plain timestamp assumes UTC.
      return Sql.format("(to_timestamp(EXTRACT(EPOCH FROM {})) AT TIME ZONE 'UTC')", value.sql());
    }
    return value.kind() == StorageType.INSTANT && column.typeName().equals("timestamptz")
        ? Sql.format("({} AT TIME ZONE 'UTC')", value.sql())
        : cast(value.sql(), StorageType.DATE_TIME);
  }

  @Override
  public Sql plusSeconds(Sql timestamp, Sql seconds) {
    return Sql.format("({} + {} * INTERVAL '1 second')", timestamp, seconds);
  }

  @Override
  public Sql startOf(TimePeriod period, Sql timestamp) {
    return Sql.format(
        "date_trunc('" + period.name().toLowerCase(Locale.ROOT) + "', {})", timestamp);
  }

  @Override
  protected Sql findOffset(Sql utc, ZoneHistory zone) {
    String changes =
        IntStream.range(0, zone.changes().size())
            .mapToObj(zone::changeAsText)
            .collect(Collectors.joining(","));
    return Sql.format(
        "(CAST('{"
            + zone.offsetsAsText()
            + "}' AS integer[]))[width_bucket({}, CAST('{"
            + changes
            + "}' AS timestamp[])) + 1]",
        utc);
  }
}
