package dev.fresnel.internal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The table types that describe one link table. The rules of all of them apply to every relation
 * over that table, wherever they are declared and however they spell its name.
 */
public record LinkRecords(List<TableType<?>> records) {

  /** The records of a relation's link table. The one that it was compiled with comes first. */
  public static LinkRecords of(TableType<?> link, RequestEnvironment environment) {
    List<TableType<?>> records = new ArrayList<>(1);
    if (!link.columns().isEmpty()) {
      records.add(link);
    }
    for (TableType<?> other : environment.schemaTables().namedLike(link, environment)) {
      if (other != link && SchemaTables.sameTable(link, other, environment)) {
        records.add(other);
      }
    }
    return new LinkRecords(records);
  }
}
