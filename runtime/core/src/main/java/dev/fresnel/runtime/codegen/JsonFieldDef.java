package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.JsonField;
import dev.fresnel.runtime.query.SqlColumn;

/**
 * A component of a record in a JSON column, as a member of the table.
 *
 * <pre>{@code
 * TYPE.<String>jsonField("buyer.name", ExposureDef.as("buyer.name"))
 * }</pre>
 */
public final class JsonFieldDef<T, V> {
  private final JsonField<T, V> field;

  JsonFieldDef(JsonField<T, V> field) {
    this.field = field;
  }

  /** Returns the component for the typed model. */
  public SqlColumn<T, V> typed() {
    return field;
  }
}
