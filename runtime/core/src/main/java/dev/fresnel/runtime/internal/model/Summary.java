package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate function, applied to a component of many rows.
 *
 * @param component the component's Java name; empty for a count
 */
public record Summary(Measure measure, String component) {

  /** The aggregate functions. */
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

  /** Returns the column that the function reads, or nothing for a count. */
  public List<TableColumn<?, ?>> columns(Table<?> table) {
    return component.isEmpty() ? List.of() : List.of(table.column(component));
  }

  /** Returns the function's result for no rows, in stored form. */
  public @Nullable Object ofNothing(Kind kind) {
    return measure == Measure.COUNT || measure == Measure.SUM ? kind.parse(0) : null;
  }

  public void requireReadable(Entity<?> rows, Environment environment) {
    for (Table<?> table : rows.tables(environment)) {
      Guard.require(table.guards(), environment.clearance(), table.name());
      columns(table).forEach(column -> column.requireReadable(environment));
    }
  }
}
