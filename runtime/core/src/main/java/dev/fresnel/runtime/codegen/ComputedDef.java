package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.runtime.query.SqlColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A field that the database computes from the user's SQL.
 *
 * <pre>{@code
 * TYPE.computed("total", Map.of("value", "{units} * {price}"), ValueDef.INT)
 * }</pre>
 */
public final class ComputedDef<T, V> {
  final ComputedField<T, V> field;

  ComputedDef(ComputedField<T, V> field) {
    this.field = field;
  }

  public ComputedDef<T, V> nullable() {
    field.orNull();
    return this;
  }

  /** Adds a parameter, by the name of its placeholder and the name of its GraphQL argument. */
  public ComputedDef<T, V> parameter(String placeholder, String argument, ValueDef<?> type) {
    field.parameter(new ComputedField.SqlParameter(placeholder, argument, type.type));
    return this;
  }

  /** Returns the field for the typed model, given a value for each parameter. */
  public SqlColumn<T, V> typed(@Nullable Object... arguments) {
    return arguments.length == 0 ? field : field.withArguments(Arrays.asList(arguments));
  }
}
