package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value for many rows.
 *
 * @param component the Java name of what is summed up; empty for a count
 */
public record Summary(Measure measure, String component) {

  /** The ways to sum up. */
  public enum Measure {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX
  }

  public static final Summary COUNT = new Summary(Measure.COUNT, "");

  public static Summary sum(String component) {
    return new Summary(Measure.SUM, component);
  }

  public static Summary average(String component) {
    return new Summary(Measure.AVG, component);
  }

  public static Summary minimum(String component) {
    return new Summary(Measure.MIN, component);
  }

  public static Summary maximum(String component) {
    return new Summary(Measure.MAX, component);
  }

  /** The values of a row that the summary reads: none, or one. */
  public List<TableColumn<?, ?>> columns(Table<?> table) {
    return component.isEmpty() ? List.of() : List.of(table.column(component));
  }

  /** The summary of no rows, in stored form. */
  public @Nullable Object ofNothing(Kind kind) {
    return measure == Measure.COUNT || measure == Measure.SUM ? kind.parse(0) : null;
  }

  /** The aggregate function over the rows of a query, given their {@link #columns}. */
  public Expr over(Dialect dialect, List<Expr> values, Kind kind) {
    if (measure == Measure.COUNT) {
      return new Expr(Sql.of("COUNT(*)"), SqlType.of(kind), false);
    }
    Expr value = values.get(0);
    // The sum of floats would be a float on some databases.
    Sql addend =
        value.kind() == Kind.FLOAT || value.type().column().singlePrecision()
            ? dialect.asDouble(value.sql())
            : value.sql();
    return switch (measure) {
      case SUM ->
          new Expr(Sql.format("COALESCE(SUM({}), 0)", addend), value.type().withKind(kind), false);
      // AVG rounds as each database pleases.
      case AVG ->
          mean(dialect, Sql.format("SUM({})", addend), Sql.format("COUNT({})", value.sql()));
      default ->
          new Expr(
              Sql.format(measure == Measure.MIN ? "MIN({})" : "MAX({})", value.sql()),
              value.type(),
              true);
    };
  }

  static Expr mean(Dialect dialect, Sql sum, Sql count) {
    return new Expr(
        dialect.asDouble(Sql.format("{} / NULLIF({}, 0)", dialect.asDouble(sum), count)),
        SqlType.of(Kind.DOUBLE),
        true);
  }

  public void requireReadable(Entity<?> rows, Environment environment) {
    for (Table<?> table : rows.tables(environment)) {
      Guard.require(table.guards(), environment.clearance(), table.name());
      columns(table).forEach(column -> column.requireReadable(environment));
    }
  }
}
