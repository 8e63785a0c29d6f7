package dev.fresnel.internal.catalogue;

import java.util.List;

/** A table's indexes and foreign keys. They may have changed since they were read. */
public record TableKeys(List<IndexDefinition> indexes, List<ForeignKeyDefinition> foreignKeys) {
  public static final TableKeys NONE = new TableKeys(List.of(), List.of());
}
