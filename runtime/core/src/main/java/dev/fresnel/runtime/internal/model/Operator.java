package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Dialect;
import dev.fresnel.runtime.internal.sql.Expr;
import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.TextPattern;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The comparisons of {@code where}, by name. Operands are stored values. */
public record Operator(Operand operand, Test test, boolean negated) {

  /** What an operator is given. */
  public enum Operand {
    VALUE,
    LIST,
    RANGE,
    TEXT,
    FLAG
  }

  /** Writes a comparison. */
  @FunctionalInterface
  public interface Test {
    Sql write(Dialect dialect, Expr subject, Object operand);
  }

  private static final Map<String, Operator> BY_NAME = new HashMap<>();

  static {
    pair("equal", "notEqual", Operand.VALUE, infix("{} = {}"));
    pair(
        "in",
        "notIn",
        Operand.LIST,
        (dialect, subject, values) ->
            Keys.among(dialect, List.of(subject), new LinkedHashSet<>((List<?>) values)));
    one("lessThan", Operand.VALUE, infix("{} < {}"));
    one("lessThanOrEqual", Operand.VALUE, infix("{} <= {}"));
    one("greaterThan", Operand.VALUE, infix("{} > {}"));
    one("greaterThanOrEqual", Operand.VALUE, infix("{} >= {}"));
    pair("between", "notBetween", Operand.RANGE, Operator::between);
    pair(
        "like",
        "notLike",
        Operand.TEXT,
        (dialect, subject, text) -> dialect.like(subject, TextPattern.like((String) text), false));
    pair("contains", "notContains", Operand.TEXT, text(true, true, false));
    pair("startsWith", "notStartsWith", Operand.TEXT, text(false, true, false));
    pair("endsWith", "notEndsWith", Operand.TEXT, text(true, false, false));
    one("equalIgnoreCase", Operand.TEXT, text(false, false, true));
    one("containsIgnoreCase", Operand.TEXT, text(true, true, true));
    one(
        "isNull",
        Operand.FLAG,
        (dialect, subject, flag) -> Sql.format("{} IS NULL", subject.sql()));
    one(
        "isNotNull",
        Operand.FLAG,
        (dialect, subject, flag) -> Sql.format("{} IS NOT NULL", subject.sql()));
    one(
        "allBits",
        Operand.VALUE,
        (dialect, subject, mask) ->
            Sql.format("{} = {}", bits(dialect, subject, mask), mask(dialect, mask)));
    pair(
        "anyBits",
        "noBits",
        Operand.VALUE,
        (dialect, subject, mask) -> Sql.format("{} <> 0", bits(dialect, subject, mask)));
  }

  /** The built-in operator of a name, if there is one. */
  public static @Nullable Operator find(String name) {
    return BY_NAME.get(name);
  }

  public static Operator named(String name) {
    return Objects.requireNonNull(find(name), name);
  }

  public <T> Where<T> apply(Attribute<T, ?> attribute, Object stored) {
    Where<T> condition =
        (statement, row) -> test.write(statement.dialect(), attribute.expr(statement, row), stored);
    return negated ? condition.not() : condition;
  }

  /** Applies the operator to a Java value, or to a collection of them for a list or a range. */
  public <T> Where<T> applyTo(Attribute<T, ?> attribute, @Nullable Object value) {
    return apply(
        attribute,
        switch (operand) {
          case LIST, RANGE ->
              ((Collection<?>) present(value))
                  .stream().map(item -> attribute.type().store(present(item))).toList();
          case VALUE -> attribute.type().store(present(value));
          case TEXT, FLAG -> present(value);
        });
  }

  private static Object present(@Nullable Object value) {
    return Objects.requireNonNull(value, "An operand is null; use isNull()");
  }

  private static void one(String name, Operand operand, Test test) {
    BY_NAME.put(name, new Operator(operand, test, false));
  }

  private static void pair(String name, String opposite, Operand operand, Test test) {
    one(name, operand, test);
    BY_NAME.put(opposite, new Operator(operand, test, true));
  }

  private static Test infix(String template) {
    return (dialect, subject, value) ->
        Sql.format(template, subject.sql(), dialect.operand(subject.type(), value));
  }

  private static Test text(boolean anyBefore, boolean anyAfter, boolean ignoreCase) {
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
