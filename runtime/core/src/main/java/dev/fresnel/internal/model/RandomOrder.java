package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;

/** The value that the sort clause {@code {random: yes}} sorts by. */
public final class RandomOrder<T> extends RowAttribute<T, Double> {
  /** The name has brackets, so that it cannot be mistaken for the end of a Java name. */
  public static final String NAME = "(random)";

  public RandomOrder(StoredType<T> entity) {
    super(entity, NAME, Scalars.DOUBLE);
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.random(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return false;
  }
}
