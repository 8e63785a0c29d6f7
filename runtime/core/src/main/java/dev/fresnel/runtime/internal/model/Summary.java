package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.AggregateFunctionDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Summary(AggregateFunctionDef def) {
  public static final Summary COUNT = new Summary(AggregateFunctionDef.count());

  public static Summary sum(String component) {
    return new Summary(AggregateFunctionDef.sum(component));
  }

  public static Summary average(String component) {
    return new Summary(AggregateFunctionDef.average(component));
  }

  public static Summary minimum(String component) {
    return new Summary(AggregateFunctionDef.minimum(component));
  }

  public static Summary maximum(String component) {
    return new Summary(AggregateFunctionDef.maximum(component));
  }
}
