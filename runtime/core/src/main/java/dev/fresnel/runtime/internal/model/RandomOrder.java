package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.Scalars;

/** The value behind {@code {random: yes}}. */
public final class RandomOrder<T> extends Attribute<T, Double> {
  /** No Java name can end like this. */
  public static final String NAME = "(random)";

  public RandomOrder(Entity<T> entity) {
    super(entity, NAME, Scalars.DOUBLE);
  }

  @Override
  public <R> R accept(Attribute.Visitor<R> visitor) {
    return visitor.random(this);
  }

  @Override
  public boolean secret(Environment environment) {
    return false;
  }
}
