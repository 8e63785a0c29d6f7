package dev.fresnel.internal.model;

import dev.fresnel.internal.value.Scalars;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.TimePeriod;
import dev.fresnel.internal.value.ValueType;
import org.jspecify.annotations.Nullable;

/** A value that a group of rows has: one of its keys, or an aggregate of its rows. */
public final class GroupValue<T, V> extends RowAttribute<T, V> {
  private final SqlAggregate.@Nullable Measure measure;
  private final @Nullable RowAttribute<?, ?> operand;
  private final @Nullable TimePeriod period;

  private GroupValue(
      StoredType<T> rows,
      ValueType<V> type,
      SqlAggregate.@Nullable Measure measure,
      @Nullable RowAttribute<?, ?> operand,
      @Nullable TimePeriod period) {
    super(
        rows,
        (measure == null ? "key" : measure.name())
            + "("
            + (operand == null ? "" : operand.name())
            + ")",
        type);
    this.measure = measure;
    this.operand = operand;
    this.period = period;
  }

  /** A key, which is cut to a period if one is given. */
  public static GroupValue<?, ?> key(
      StoredType<?> rows, RowAttribute<?, ?> value, @Nullable TimePeriod period) {
    return new GroupValue<>(rows, value.type(), null, value, period);
  }

  public static GroupValue<?, ?> count(StoredType<?> rows) {
    return new GroupValue<>(rows, Scalars.INT, SqlAggregate.Measure.COUNT, null, null);
  }

  /** An aggregate of a value of each row. The schema generator gives it the same type. */
  public static GroupValue<?, ?> aggregate(
      StoredType<?> rows, SqlAggregate.Measure measure, RowAttribute<?, ?> operand) {
    StorageType kind = operand.type().kind();
    ValueType<?> type =
        switch (measure) {
          case COUNT, COUNT_DISTINCT -> Scalars.INT;
          case SUM ->
              kind.integral()
                  ? Scalars.BIG_INTEGER
                  : kind == StorageType.DECIMAL
                      ? Scalars.DECIMAL
                      : kind.numeric() ? Scalars.DOUBLE : operand.type();
          case AVG -> kind.numeric() ? Scalars.DOUBLE : operand.type();
          case MIN, MAX -> operand.type();
        };
    return new GroupValue<>(rows, type, measure, operand, null);
  }

  /** The aggregate function; null for a key. */
  public SqlAggregate.@Nullable Measure measure() {
    return measure;
  }

  /** The value of each row; null for the count of rows. */
  public @Nullable RowAttribute<?, ?> operand() {
    return operand;
  }

  public @Nullable TimePeriod period() {
    return period;
  }

  @Override
  public <R> R accept(RowAttribute.Visitor<R> visitor) {
    return visitor.groupValue(this);
  }

  @Override
  public boolean secret(RequestEnvironment environment) {
    return operand != null && operand.secret(environment);
  }
}
