package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.SqlAggregate;

/**
 * An aggregate function, with the Java name of the component that it reads.
 *
 * <pre>{@code
 * AggregateFunctionDef.sum("pages")
 * }</pre>
 */
public final class AggregateFunctionDef {
  final SqlAggregate function;

  private AggregateFunctionDef(SqlAggregate function) {
    this.function = function;
  }

  public static AggregateFunctionDef count() {
    return new AggregateFunctionDef(SqlAggregate.COUNT);
  }

  public static AggregateFunctionDef sum(String component) {
    return new AggregateFunctionDef(SqlAggregate.sum(component));
  }

  public static AggregateFunctionDef average(String component) {
    return new AggregateFunctionDef(SqlAggregate.average(component));
  }

  public static AggregateFunctionDef minimum(String component) {
    return new AggregateFunctionDef(SqlAggregate.minimum(component));
  }

  public static AggregateFunctionDef maximum(String component) {
    return new AggregateFunctionDef(SqlAggregate.maximum(component));
  }
}
