package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.ConstraintChecks;
import dev.fresnel.internal.input.InputType;
import dev.fresnel.internal.input.InputTypes;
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
    return adapt(ConstraintChecks.of(valid, message, arguments));
  }

  /** Requires a row that has the value in a component, and that the viewer may see. */
  static CheckDef<Object> exists(Supplier<? extends TypeDef<?>> table, String component) {
    return adapt(InputTypes.exists(() -> LinkErrors.follow(table).table(), component));
  }

  /** Requires that no row has the value in a component. */
  static CheckDef<Object> unique(Supplier<? extends TypeDef<?>> table, String component) {
    return adapt(InputTypes.unique(() -> LinkErrors.follow(table).table(), component, false));
  }

  /** Like {@link #unique}, but soft-deleted rows do not count. */
  static CheckDef<Object> uniqueIgnoringTrashed(
      Supplier<? extends TypeDef<?>> table, String component) {
    return adapt(InputTypes.unique(() -> LinkErrors.follow(table).table(), component, true));
  }

  static Predicate<Object> is(Object expected) {
    return ConstraintChecks.is(expected);
  }

  static Predicate<Object> absent() {
    return ConstraintChecks.absent();
  }

  static Predicate<Object> notBlank() {
    return ConstraintChecks.notBlank();
  }

  static Predicate<Object> size(int min, int max) {
    return ConstraintChecks.size(min, max);
  }

  static Predicate<Object> above(String bound, boolean inclusive) {
    return ConstraintChecks.above(bound, inclusive);
  }

  static Predicate<Object> below(String bound, boolean inclusive) {
    return ConstraintChecks.below(bound, inclusive);
  }

  static Predicate<Object> digits(int integer, int fraction) {
    return ConstraintChecks.digits(integer, fraction);
  }

  static Predicate<Object> matches(String regex, int flags) {
    return ConstraintChecks.matches(regex, flags);
  }

  static Predicate<Object> email(String regex, int flags) {
    return ConstraintChecks.email(regex, flags);
  }

  /** Accepts a time in the future, or else one in the past. */
  static Predicate<Object> time(boolean future, boolean orPresent) {
    return ConstraintChecks.time(future, orPresent);
  }

  private static CheckDef<Object> adapt(InputType.Check<Object> check) {
    return (value, context) -> check.apply(value, context.path);
  }
}
