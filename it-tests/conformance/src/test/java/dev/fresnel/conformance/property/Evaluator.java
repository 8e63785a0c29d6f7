package dev.fresnel.conformance.property;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code where} and {@code order} mean, in plain Java over rows in memory. */
final class Evaluator {
  private Evaluator() {}

  static List<String> ids(Collection<Row> rows, Object where, List<?> order) {
    return rows.stream()
        .filter(row -> matches(row, where))
        .sorted(order(order))
        .map(row -> String.valueOf(row.id))
        .toList();
  }

  static boolean matches(Row row, Object where) {
    return entries(where)
        .allMatch(
            entry -> {
              String name = (String) entry.getKey();
              Object value = entry.getValue();
              return switch (name) {
                case "not" -> !matches(row, value);
                case "allOf" -> ((List<?>) value).stream().allMatch(part -> matches(row, part));
                case "anyOf" -> ((List<?>) value).stream().anyMatch(part -> matches(row, part));
                default ->
                    row.values.containsKey(name)
                        ? passes(row.values.get(name), value)
                        : related(row.related(name), (Map<?, ?>) value);
              };
            });
  }

  private static boolean related(Set<Row> rows, Map<?, ?> test) {
    int count =
        (int)
            rows.stream()
                .filter(row -> !test.containsKey("where") || matches(row, test.get("where")))
                .count();
    if (test.containsKey("count")) {
      return passes(count, test.get("count"));
    }
    boolean wantsNone =
        Boolean.FALSE.equals(test.get("exists")) || Boolean.TRUE.equals(test.get("notExists"));
    return wantsNone == (count == 0);
  }

  static boolean passes(Object value, Object operators) {
    return entries(operators)
        .allMatch(entry -> holds(value, (String) entry.getKey(), entry.getValue()));
  }

  private static boolean holds(Object value, String operator, Object operand) {
    if (operator.startsWith("not")) {
      return !holds(
          value, Character.toLowerCase(operator.charAt(3)) + operator.substring(4), operand);
    }
    if (operator.equals("noBits")) {
      return !holds(value, "anyBits", operand);
    }
    if (value == null) {
      return operator.equals("isNull");
    }
    return switch (operator) {
      case "isNull" -> false;
      case "isNotNull" -> true;
      case "equal" -> value.equals(operand);
      case "in" -> ((List<?>) operand).contains(value);
      case "lessThan" -> compare(value, operand) < 0;
      case "lessThanOrEqual" -> compare(value, operand) <= 0;
      case "greaterThan" -> compare(value, operand) > 0;
      case "greaterThanOrEqual" -> compare(value, operand) >= 0;
      case "between" ->
          compare(value, ((Map<?, ?>) operand).get("min")) >= 0
              && compare(value, ((Map<?, ?>) operand).get("max")) <= 0;
      case "allBits" -> ((int) value & (int) operand) == (int) operand;
      case "anyBits" -> ((int) value & (int) operand) != 0;

      default -> holdsForText((String) value, operator, (String) operand);
    };
  }

  private static boolean holdsForText(String value, String operator, String operand) {
    return switch (operator) {
      case "like" -> like(value, operand);
      case "contains" -> value.contains(operand);
      case "startsWith" -> value.startsWith(operand);
      case "endsWith" -> value.endsWith(operand);
      case "equalIgnoreCase" -> value.equalsIgnoreCase(operand);
      case "containsIgnoreCase" ->
          value.toLowerCase(Locale.ROOT).contains(operand.toLowerCase(Locale.ROOT));
      default -> throw new IllegalArgumentException(operator);
    };
  }

  private static boolean like(String value, String pattern) {
    if (pattern.isEmpty()) {
      return value.isEmpty();
    }
    if (pattern.startsWith("%")) {
      return like(value, pattern.substring(1))
          || (!value.isEmpty() && like(value.substring(1), pattern));
    }
    int at = pattern.startsWith("\\") ? 1 : 0;
    return !value.isEmpty()
        && (pattern.startsWith("_") || value.charAt(0) == pattern.charAt(at))
        && like(value.substring(1), pattern.substring(at + 1));
  }

  static Comparator<Row> order(List<?> clauses) {
    Comparator<Row> order = Comparator.comparing(row -> row.id);
    for (int i = clauses.size() - 1; i >= 0; i--) {
      Object clause = clauses.get(i);
      String name = name(clause);
      Object path = name.startsWith("nulls") ? inner(clause) : clause;
      Comparator<Object> values = descends(path) ? (a, b) -> compare(b, a) : Evaluator::compare;
      boolean nullsFirst = name.startsWith("nulls") ? name.equals("nullsFirst") : descends(path);
      order =
          Comparator.comparing(
                  (Row row) -> sortValue(row, path),
                  nullsFirst ? Comparator.nullsFirst(values) : Comparator.nullsLast(values))
              .thenComparing(order);
    }
    return order;
  }

  private static Object sortValue(Row row, Object clause) {
    if (row.values.containsKey(name(clause))) {
      return row.values.get(name(clause));
    }
    Set<Row> related = row.related(name(clause));
    Object rest = inner(clause);
    return switch (name(rest)) {
      case "count" -> related.size();
      case "least" -> sortValues(related, inner(rest)).min(Evaluator::compare).orElse(null);
      case "greatest" -> sortValues(related, inner(rest)).max(Evaluator::compare).orElse(null);
      default ->
          sortValues(related, rest)
              .min((a, b) -> descends(rest) ? compare(b, a) : compare(a, b))
              .orElse(null);
    };
  }

  private static Stream<Object> sortValues(Set<Row> rows, Object clause) {
    return rows.stream().map(row -> sortValue(row, clause)).filter(Objects::nonNull);
  }

  private static boolean descends(Object clause) {
    return clause instanceof Map ? descends(inner(clause)) : clause.equals("desc");
  }

  @SuppressWarnings("unchecked") // Both values come from one column.
  private static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  private static Stream<? extends Map.Entry<?, ?>> entries(Object object) {
    return ((Map<?, ?>) object).entrySet().stream();
  }

  private static String name(Object clause) {
    return (String) entries(clause).findFirst().orElseThrow().getKey();
  }

  private static Object inner(Object clause) {
    return entries(clause).findFirst().orElseThrow().getValue();
  }
}
