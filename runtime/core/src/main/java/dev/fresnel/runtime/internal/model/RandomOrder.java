package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.value.Scalars;

/** The value that the sort clause {@code {random: yes}} sorts by. */
public final class RandomOrder<T> extends Attribute<T, Double> {
  /** The name has brackets, so that it cannot be mistaken for the end of a Java name. */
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
