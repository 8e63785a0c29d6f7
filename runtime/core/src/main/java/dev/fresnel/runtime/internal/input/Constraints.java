package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.CheckDef;
import java.util.function.Predicate;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Constraints {
  private Constraints() {}

  public static InputType.Check<Object> of(
      Predicate<Object> valid, String message, Object... arguments) {
    return CheckDef.constraint(valid, message, arguments)::apply;
  }

  public static Predicate<Object> is(Object expected) {
    return CheckDef.is(expected);
  }

  public static Predicate<Object> absent() {
    return CheckDef.absent();
  }

  public static Predicate<Object> notBlank() {
    return CheckDef.notBlank();
  }

  public static Predicate<Object> size(int min, int max) {
    return CheckDef.size(min, max);
  }

  public static Predicate<Object> above(String bound, boolean inclusive) {
    return CheckDef.above(bound, inclusive);
  }

  public static Predicate<Object> below(String bound, boolean inclusive) {
    return CheckDef.below(bound, inclusive);
  }

  public static Predicate<Object> digits(int integer, int fraction) {
    return CheckDef.digits(integer, fraction);
  }

  public static Predicate<Object> matches(String regex, int flags) {
    return CheckDef.matches(regex, flags);
  }

  public static Predicate<Object> email(String regex, int flags) {
    return CheckDef.email(regex, flags);
  }

  public static Predicate<Object> time(boolean future, boolean orPresent) {
    return CheckDef.time(future, orPresent);
  }
}
