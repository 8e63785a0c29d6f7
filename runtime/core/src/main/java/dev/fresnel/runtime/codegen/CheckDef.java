package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.Constraints;
import dev.fresnel.internal.input.InputType;
import dev.fresnel.internal.input.Inputs;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Validates an input value: a call of the user's validator, or one of the built-in checks below.
 * The predicates implement Jakarta Bean Validation's constraints.
 *
 * <pre>{@code
 * CheckDef.constraint(CheckDef.size(1, 80), "size must be between {0} and {1}", "1", "80")
 * }</pre>
 */
@FunctionalInterface
public interface CheckDef<V> {
  /** Adds the value's violations to the context. */
  void apply(V value, ValidationContext context) throws Exception;

  /** Reports a violation if the predicate is false. */
  static CheckDef<Object> constraint(Predicate<Object> valid, String message, Object... arguments) {
    return adapt(Constraints.of(valid, message, arguments));
  }

  /** Requires a row that has the value in a component, and that the viewer may see. */
  static CheckDef<Object> exists(Supplier<? extends TypeDef<?>> table, String component) {
    return adapt(Inputs.exists(() -> LinkErrors.follow(table).table(), component));
  }

  /** Requires that no row has the value in a component. */
  static CheckDef<Object> unique(Supplier<? extends TypeDef<?>> table, String component) {
    return adapt(Inputs.unique(() -> LinkErrors.follow(table).table(), component));
  }

  static Predicate<Object> is(Object expected) {
    return Constraints.is(expected);
  }

  static Predicate<Object> absent() {
    return Constraints.absent();
  }

  static Predicate<Object> notBlank() {
    return Constraints.notBlank();
  }

  static Predicate<Object> size(int min, int max) {
    return Constraints.size(min, max);
  }

  static Predicate<Object> above(String bound, boolean inclusive) {
    return Constraints.above(bound, inclusive);
  }

  static Predicate<Object> below(String bound, boolean inclusive) {
    return Constraints.below(bound, inclusive);
  }

  static Predicate<Object> digits(int integer, int fraction) {
    return Constraints.digits(integer, fraction);
  }

  static Predicate<Object> matches(String regex, int flags) {
    return Constraints.matches(regex, flags);
  }

  static Predicate<Object> email(String regex, int flags) {
    return Constraints.email(regex, flags);
  }

  /** Accepts a time in the future, or else one in the past. */
  static Predicate<Object> time(boolean future, boolean orPresent) {
    return Constraints.time(future, orPresent);
  }

  private static CheckDef<Object> adapt(InputType.Check<Object> check) {
    return (value, context) -> check.apply(value, context.path);
  }
}
