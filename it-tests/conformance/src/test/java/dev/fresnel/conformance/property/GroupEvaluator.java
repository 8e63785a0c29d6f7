package dev.fresnel.conformance.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What a grouping means, in plain Java. A group becomes a {@link Row} with values such as {@code
 * sum.score}, so that {@link Evaluator} can filter and sort it.
 */
final class GroupEvaluator {
  static final List<String> NUMBERS = List.of("score", "rating");
  static final List<String> FUNCTIONS = List.of("sum", "min", "max", "countDistinct");

  private GroupEvaluator() {}

  /** Groups rows by some paths. In the result, the keys are the values k0, k1 and so on. */
  static List<Row> groups(List<Row> rows, List<List<String>> keys) {
    Map<List<Object>, List<Row>> byKey = new HashMap<>();
    if (keys.isEmpty()) {
      byKey.put(List.of(), new ArrayList<>());
    }
    for (Row row : rows) {
      byKey
          .computeIfAbsent(keys.stream().map(row::valueAt).toList(), unused -> new ArrayList<>())
          .add(row);
    }
    List<Row> groups = new ArrayList<>();
    byKey.forEach((key, members) -> groups.add(group(key, members)));
    return groups;
  }

  private static Row group(List<Object> key, List<Row> members) {
    Row group = new Row(0);
    for (int i = 0; i < key.size(); i++) {
      group.values.put("k" + i, key.get(i));
    }
    group.values.put("count", members.size());
    for (String field : NUMBERS) {
      List<Integer> values =
          members.stream()
              .map(row -> (Integer) row.values.get(field))
              .filter(Objects::nonNull)
              .sorted()
              .toList();
      int sum = values.stream().mapToInt(value -> value).sum();
      group.values.put("sum." + field, sum);
      group.values.put(
          "avg." + field, values.isEmpty() ? null : (Object) ((double) sum / values.size()));
      group.values.put("min." + field, values.isEmpty() ? null : values.get(0));
      group.values.put("max." + field, values.isEmpty() ? null : values.get(values.size() - 1));
      group.values.put("countDistinct." + field, Set.copyOf(values).size());
    }
    return group;
  }

  /** Rewrites {@code having} as a filter on the values of a group's row. */
  static Object asFilter(Object having) {
    if (having instanceof List<?> parts) {
      return parts.stream().map(GroupEvaluator::asFilter).toList();
    }
    Map<Object, Object> filter = new HashMap<>();
    ((Map<?, ?>) having)
        .forEach(
            (name, value) -> {
              if (FUNCTIONS.contains(name)) {
                ((Map<?, ?>) value).forEach((field, test) -> filter.put(name + "." + field, test));
              } else {
                filter.put(name, name.equals("count") ? value : asFilter(value));
              }
            });
    return filter;
  }
}
