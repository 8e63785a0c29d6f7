package dev.fresnel.internal.model;

import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.annotation.internal.OperatorDefinition;
import dev.fresnel.annotation.internal.OperatorDefinition.OperandShape;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A built-in filter operator, which {@link OperatorDefinition} defines. It creates conditions. */
public record FilterOperator(Comparison comparison, OperandShape operand) {
  private static final Map<Comparison, FilterOperator> BY_COMPARISON =
      new EnumMap<>(Comparison.class);
  private static final Map<String, FilterOperator> BY_NAME = new HashMap<>();

  static {
    for (OperatorDefinition definition : OperatorDefinition.ALL) {
      FilterOperator operator = new FilterOperator(definition.comparison(), definition.operand());
      BY_COMPARISON.put(definition.comparison(), operator);
      BY_NAME.put(definition.name(), operator);
    }
  }

  public static FilterOperator of(Comparison comparison) {
    return Objects.requireNonNull(BY_COMPARISON.get(comparison));
  }

  /** Returns the built-in operator with this GraphQL name, or null if there is none. */
  public static @Nullable FilterOperator find(String name) {
    return BY_NAME.get(name);
  }

  /** Returns the operator that generated code refers to by its GraphQL name. */
  public static FilterOperator named(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  /** Applies the operator to an operand that is already in its stored form. */
  public <T> RowCondition<T> apply(RowAttribute<T, ?> attribute, Object stored) {
    return new RowCondition.Compared<>(attribute, comparison, stored);
  }

  /**
   * Applies the operator to a Java value, or to a collection of values for a list or a range. A
   * flag that is false selects the other rows.
   */
  public <T> RowCondition<T> applyTo(RowAttribute<T, ?> attribute, @Nullable Object value) {
    RowCondition<T> condition =
        apply(
            attribute,
            switch (operand) {
              case LIST, RANGE ->
                  ((Collection<?>) present(value))
                      .stream().map(item -> attribute.type().store(present(item))).toList();
              case VALUE -> attribute.type().store(present(value));
              case TEXT, FLAG -> present(value);
            });
    return operand == OperandShape.FLAG && Boolean.FALSE.equals(value)
        ? condition.not()
        : condition;
  }

  private static Object present(@Nullable Object value) {
    return Objects.requireNonNull(value, "An operand is null; use isNull()");
  }
}
