package dev.fresnel.runtime.internal.model;

import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.annotation.internal.OperatorDefinition;
import dev.fresnel.annotation.internal.OperatorDefinition.OperandShape;
import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.TextPattern;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the SQL of a built-in filter operator, which {@link OperatorDefinition} defines. */
public final class Operator {
  /** Writes a comparison of an expression with an operand that is in its stored form. */
  @FunctionalInterface
  private interface ComparisonWriter {
    Sql write(Dialect dialect, Expr subject, Object operand);
  }

  private static final Map<Comparison, Operator> BY_COMPARISON = new EnumMap<>(Comparison.class);
  private static final Map<String, Operator> BY_NAME = new HashMap<>();

  static {
    for (OperatorDefinition definition : OperatorDefinition.ALL) {
      Operator operator = create(definition.comparison(), definition.operand());
      BY_COMPARISON.put(definition.comparison(), operator);
      BY_NAME.put(definition.name(), operator);
    }
  }

  private final OperandShape operand;
  private final ComparisonWriter writer;
  private final boolean negated;

  private Operator(OperandShape operand, ComparisonWriter writer, boolean negated) {
    this.operand = operand;
    this.writer = writer;
    this.negated = negated;
  }

  private static Operator create(Comparison comparison, OperandShape operand) {
    Function<ComparisonWriter, Operator> is = writer -> new Operator(operand, writer, false);
    return switch (comparison) {
      case EQUAL -> is.apply(infix("{} = {}"));
      case IN ->
          is.apply(
              (dialect, subject, values) ->
                  Keys.among(dialect, List.of(subject), new LinkedHashSet<>((List<?>) values)));
      case LESS_THAN -> is.apply(infix("{} < {}"));
      case LESS_THAN_OR_EQUAL -> is.apply(infix("{} <= {}"));
      case GREATER_THAN -> is.apply(infix("{} > {}"));
      case GREATER_THAN_OR_EQUAL -> is.apply(infix("{} >= {}"));
      case BETWEEN -> is.apply(Operator::between);
      case LIKE ->
          is.apply(
              (dialect, subject, text) ->
                  dialect.like(subject, TextPattern.like((String) text), false));
      case CONTAINS -> is.apply(text(true, true, false));
      case STARTS_WITH -> is.apply(text(false, true, false));
      case ENDS_WITH -> is.apply(text(true, false, false));
      case EQUAL_IGNORE_CASE -> is.apply(text(false, false, true));
      case CONTAINS_IGNORE_CASE -> is.apply(text(true, true, true));
      case ALL_BITS ->
          is.apply(
              (dialect, subject, mask) ->
                  Sql.format("{} = {}", bits(dialect, subject, mask), mask(dialect, mask)));
      case ANY_BITS ->
          is.apply((dialect, subject, mask) -> Sql.format("{} <> 0", bits(dialect, subject, mask)));
      case IS_NULL -> is.apply((dialect, subject, flag) -> Sql.format("{} IS NULL", subject.sql()));
      case IS_NOT_NULL ->
          is.apply((dialect, subject, flag) -> Sql.format("{} IS NOT NULL", subject.sql()));
      case NOT_EQUAL -> complementOf(Comparison.EQUAL, operand);
      case NOT_IN -> complementOf(Comparison.IN, operand);
      case NOT_BETWEEN -> complementOf(Comparison.BETWEEN, operand);
      case NOT_LIKE -> complementOf(Comparison.LIKE, operand);
      case NOT_CONTAINS -> complementOf(Comparison.CONTAINS, operand);
      case NOT_STARTS_WITH -> complementOf(Comparison.STARTS_WITH, operand);
      case NOT_ENDS_WITH -> complementOf(Comparison.ENDS_WITH, operand);
      case NO_BITS -> complementOf(Comparison.ANY_BITS, operand);
    };
  }

  /** Creates the operator that keeps exactly the other rows, including those with NULL. */
  private static Operator complementOf(Comparison comparison, OperandShape operand) {
    return new Operator(operand, create(comparison, operand).writer, true);
  }

  public static Operator of(Comparison comparison) {
    return Objects.requireNonNull(BY_COMPARISON.get(comparison));
  }

  /** Returns the built-in operator with this GraphQL name, or null if there is none. */
  public static @Nullable Operator find(String name) {
    return BY_NAME.get(name);
  }

  /** Returns the operator that generated code refers to by its GraphQL name. */
  public static Operator named(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  public OperandShape operand() {
    return operand;
  }

  /** Applies the operator to an operand that is already in its stored form. */
  public <T> Where<T> apply(Attribute<T, ?> attribute, Object stored) {
    Where<T> condition =
        (statement, row) ->
            writer.write(statement.dialect(), attribute.expr(statement, row), stored);
    return negated ? condition.not() : condition;
  }

  /**
   * Applies the operator to a Java value, or to a collection of values for a list or a range. A
   * flag that is false selects the other rows.
   */
  public <T> Where<T> applyTo(Attribute<T, ?> attribute, @Nullable Object value) {
    Where<T> condition =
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

  private static ComparisonWriter infix(String template) {
    return (dialect, subject, value) ->
        Sql.format(template, subject.sql(), dialect.operand(subject.type(), value));
  }

  private static ComparisonWriter text(boolean anyBefore, boolean anyAfter, boolean ignoreCase) {
    return (dialect, subject, text) ->
        dialect.like(subject, TextPattern.around(anyBefore, (String) text, anyAfter), ignoreCase);
  }

  private static Sql between(Dialect dialect, Expr subject, Object range) {
    List<?> ends = (List<?>) range;
    return Sql.format(
        "({} BETWEEN {} AND {})",
        subject.sql(),
        dialect.operand(subject.type(), ends.get(0)),
        dialect.operand(subject.type(), ends.get(1)));
  }

  private static Sql bits(Dialect dialect, Expr subject, Object mask) {
    return dialect.bitAnd(subject.sql(), mask(dialect, mask));
  }

  private static Sql mask(Dialect dialect, Object mask) {
    return dialect.number(((Number) mask).longValue());
  }
}
