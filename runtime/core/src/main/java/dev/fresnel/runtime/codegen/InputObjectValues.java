package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.input.InputValues;
import dev.fresnel.runtime.Omittable;
import org.jspecify.annotations.Nullable;

/**
 * The Java values of an input object's fields, or of a field's arguments, by GraphQL name.
 *
 * <pre>{@code
 * values -> new BookPatch(values.<Integer>get("bookId"), values.<String>omittable("title"))
 * }</pre>
 */
@SuppressWarnings("TypeParameterUnusedInFormals") // generated code declares the types
public class InputObjectValues {
  private final InputValues values;

  InputObjectValues(InputValues values) {
    this.values = values;
  }

  /** Creates another view of the same values. */
  protected InputObjectValues(InputObjectValues original) {
    this(original.values);
  }

  /** Returns a value, or null if it was left out. */
  public final <V> @Nullable V get(String name) {
    return values.<V>get(name);
  }

  public final <V> Omittable<V> omittable(String name) {
    return values.omittable(name);
  }

  /** Returns the value of a component that the user's method supplies in place of the client. */
  public final <V> @Nullable V fill(String name, InputDef.FillLambda value) {
    return values.<V>filled(name, InputDef.adapt(value));
  }
}
