package dev.fresnel.internal.sql;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table or view as the database's catalogue describes it. */
public final class StoredTable {
  private final TableName identity;
  private final String quoted;
  private final Map<String, StoredColumn> columns = new LinkedHashMap<>();
  private final Map<String, StoredColumn> folded = new HashMap<>();

  StoredTable(TableName identity, String quoted, List<StoredColumn> columns) {
    this.identity = identity;
    this.quoted = quoted;
    for (StoredColumn column : columns) {
      this.columns.put(column.name(), column);
      folded.putIfAbsent(column.name().toLowerCase(Locale.ROOT), column);
    }
  }

  /** The schema and name that the database resolved, which every spelling of a table shares. */
  public TableName identity() {
    return identity;
  }

  /** The name as SQL needs it. */
  public String quoted() {
    return quoted;
  }

  /** The column of exactly this name, or else of this name in another letter case. */
  public @Nullable StoredColumn find(String name) {
    StoredColumn exact = columns.get(name);
    return exact != null ? exact : folded.get(name.toLowerCase(Locale.ROOT));
  }

  public Collection<StoredColumn> columns() {
    return columns.values();
  }
}
