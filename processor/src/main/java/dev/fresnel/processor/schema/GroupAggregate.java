package dev.fresnel.processor.schema;

import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.LeafType;
import java.util.Optional;

/**
 * An aggregate function that a group offers. The runtime's {@code GroupValue} has the same types.
 */
enum GroupAggregate {
  SUM("sum", "Sum", "The sums, which are zero if there are no values."),
  AVG("avg", "Average", "The averages."),
  MIN("min", "Minimum", "The smallest values."),
  MAX("max", "Maximum", "The largest values."),
  COUNT_DISTINCT(
      "countDistinct", "DistinctCount", "The numbers of different values, without null.");

  final String field;
  final String typeSuffix;
  final String description;

  GroupAggregate(String field, String typeSuffix, String description) {
    this.field = field;
    this.typeSuffix = typeSuffix;
    this.description = description;
  }

  /** Whether the result is null for a group that has no values. */
  boolean nullable() {
    return this != SUM && this != COUNT_DISTINCT;
  }

  /**
   * Returns the type of the result for a field's type, or nothing if the function does not apply.
   */
  Optional<LeafType> resultFor(LeafType operand) {
    ValueCategory category = operand.category();
    boolean number = category.additive() && !(operand instanceof LeafType.IdLeaf);
    return Optional.ofNullable(
        switch (this) {
          case SUM -> number ? sumOf(operand) : null;
          case AVG -> number ? (category.numeric() ? BuiltinScalar.DOUBLE : operand) : null;
          case MIN, MAX -> category.ordered() || category == ValueCategory.TEXT ? operand : null;
          case COUNT_DISTINCT -> BuiltinScalar.INT;
        });
  }

  private static LeafType sumOf(LeafType number) {
    if (!number.category().numeric()) {
      return number;
    }
    if (number.category() == ValueCategory.INTEGER || number.base() == BuiltinScalar.BIG_INTEGER) {
      return BuiltinScalar.BIG_INTEGER;
    }
    return number.base() == BuiltinScalar.DECIMAL ? BuiltinScalar.DECIMAL : BuiltinScalar.DOUBLE;
  }
}
