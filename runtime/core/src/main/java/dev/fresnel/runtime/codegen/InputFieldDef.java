package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.InputField;

/**
 * An argument of a field, or a field of an input type.
 *
 * <pre>{@code
 * InputFieldDef.of("title", InputDef.value(ValueDef.STRING)).notNull("must not be null")
 * }</pre>
 */
public final class InputFieldDef {
  final InputField field;

  private InputFieldDef(InputField field) {
    this.field = field;
  }

  public static InputFieldDef of(String name, InputDef<?> type) {
    return new InputFieldDef(InputField.of(name, type.type));
  }

  /** Only the viewers whom the guard admits may send a value. */
  public InputFieldDef guard(GuardDef guard) {
    return new InputFieldDef(field.guard(guard.guard));
  }

  /** Reports a null or missing value as a violation with this message. */
  public InputFieldDef notNull(String message) {
    return new InputFieldDef(field.notNull(message));
  }

  /** Allows the value to be left out, because the user's code takes it as an {@code Omittable}. */
  public InputFieldDef omittable() {
    return new InputFieldDef(field.mayBeOmitted());
  }
}
