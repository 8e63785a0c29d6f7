package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.RowValues;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Row(RowValues values) {
  public <V> V get(TableColumn<?, V> column) {
    return values.get(column.def());
  }
}
