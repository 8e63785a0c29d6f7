package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.TableDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public record Reach<T>(TableDef<T> table) {
  public void discriminator(String column) {
    table.discriminator(column);
  }

  public void softDelete(TableColumn<T, ?> column) {
    column.def().softDelete();
  }

  public void owner(TableColumn<T, ?> column, String... exemptRoles) {
    column.def().owner(exemptRoles);
  }

  public void rule(Table.Rule rule) {
    table.rowRule(rule.def());
  }
}
