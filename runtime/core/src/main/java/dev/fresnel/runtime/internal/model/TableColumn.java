package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.ColumnDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class TableColumn<T, V> extends Attribute<T, V> {
  private final ColumnDef<T, V> def;

  TableColumn(ColumnDef<T, V> def) {
    super(def.typed());
    this.def = def;
  }

  public ColumnDef<T, V> def() {
    return def;
  }

  public TableColumn<T, V> key() {
    def.key();
    return this;
  }

  public TableColumn<T, V> orNull() {
    def.nullable();
    return this;
  }
}
