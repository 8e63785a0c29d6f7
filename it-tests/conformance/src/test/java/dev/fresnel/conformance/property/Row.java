package dev.fresnel.conformance.property;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A row in memory: its values by field name, and the rows that each of its relations reaches. */
final class Row {
  final int id;
  final Map<String, Object> values = new HashMap<>();
  private final Map<String, Set<Row>> relations = new HashMap<>();

  Row(int id) {
    this.id = id;
    values.put("id", id);
  }

  Set<Row> related(String relation) {
    return relations.computeIfAbsent(relation, name -> new LinkedHashSet<>());
  }

  /** The value at the end of a path through to-one relations; null if a row is missing. */
  Object valueAt(List<String> path) {
    return path.size() == 1
        ? values.get(path.get(0))
        : related(path.get(0)).stream()
            .findFirst()
            .map(row -> row.valueAt(path.subList(1, path.size())))
            .orElse(null);
  }
}
