package dev.fresnel.runtime.codegen;

import dev.fresnel.runtime.internal.model.Summary;

/**
 * An aggregate function, with the Java name of the component that it reads.
 *
 * <pre>{@code
 * AggregateFunctionDef.sum("pages")
 * }</pre>
 */
public final class AggregateFunctionDef {
  final Summary function;

  private AggregateFunctionDef(Summary function) {
    this.function = function;
  }

  public static AggregateFunctionDef count() {
    return new AggregateFunctionDef(Summary.COUNT);
  }

  public static AggregateFunctionDef sum(String component) {
    return new AggregateFunctionDef(Summary.sum(component));
  }

  public static AggregateFunctionDef average(String component) {
    return new AggregateFunctionDef(Summary.average(component));
  }

  public static AggregateFunctionDef minimum(String component) {
    return new AggregateFunctionDef(Summary.minimum(component));
  }

  public static AggregateFunctionDef maximum(String component) {
    return new AggregateFunctionDef(Summary.maximum(component));
  }
}
