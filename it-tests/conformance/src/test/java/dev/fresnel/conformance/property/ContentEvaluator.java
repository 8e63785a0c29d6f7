package dev.fresnel.conformance.property;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What the filters on records, lists and JSON mean, in plain Java over maps and lists. */
final class ContentEvaluator {
  private ContentEvaluator() {}

  /** Whether a row or a record, which may be null, meets a filter. */
  static boolean matches(Object record, Object where) {
    return ((Map<?, ?>) where)
        .entrySet().stream()
            .allMatch(
                entry -> {
                  Object test = entry.getValue();
                  Object value = record == null ? null : ((Map<?, ?>) record).get(entry.getKey());
                  return switch ((String) entry.getKey()) {
                    case "not" -> !matches(record, test);
                    case "anyOf" ->
                        ((List<?>) test).stream().anyMatch(part -> matches(record, part));
                    case "isNull" -> record == null;
                    case "isNotNull" -> record != null;
                    case "picked", "grower", "best" -> matches(value, test);
                    case "helpers" -> list((List<?>) value, test, ContentEvaluator::matches);
                    case "labels", "scores", "sizes" -> list((List<?>) value, test, Object::equals);
                    case "notes" -> json(value, test);
                    default -> Evaluator.passes(value, test);
                  };
                });
  }

  private static boolean list(List<?> list, Object test, BiPredicate<Object, Object> fits) {
    Map.Entry<?, ?> only = ((Map<?, ?>) test).entrySet().iterator().next();
    if (list == null) {
      return only.getKey().equals("isNull");
    }
    Predicate<Object> has =
        operand -> list.stream().anyMatch(element -> fits.test(element, operand));
    return switch ((String) only.getKey()) {
      case "has" -> has.test(only.getValue());
      case "hasAny" -> ((List<?>) only.getValue()).stream().anyMatch(has);
      case "hasAll" -> ((List<?>) only.getValue()).stream().allMatch(has);
      case "isEmpty" -> list.isEmpty();
      default -> only.getKey().equals("isNotNull");
    };
  }

  private static boolean json(Object document, Object test) {
    Map.Entry<?, ?> only = ((Map<?, ?>) test).entrySet().iterator().next();
    Object operand = only.getValue();
    return switch ((String) only.getKey()) {
      case "hasKey" -> document instanceof Map<?, ?> object && object.containsKey(operand);
      case "contains" ->
          contains(document, operand)
              || (!(operand instanceof Map || operand instanceof List)
                  && contains(document, List.of(operand)));
      default -> at(document, (Map<?, ?>) operand);
    };
  }

  private static boolean contains(Object whole, Object part) {
    if (part instanceof Map<?, ?> wanted) {
      return whole instanceof Map<?, ?> object
          && wanted.keySet().stream()
              .allMatch(
                  key -> object.containsKey(key) && contains(object.get(key), wanted.get(key)));
    }
    if (part instanceof List<?> wanted) {
      return whole instanceof List<?> items
          && wanted.stream()
              .allMatch(each -> items.stream().anyMatch(item -> contains(item, each)));
    }
    return Objects.equals(comparable(whole), comparable(part));
  }

  private static boolean at(Object document, Map<?, ?> test) {
    Object value = document;
    for (Object step : (List<?>) test.get("path")) {
      int position =
          ((String) step).matches("\\d") ? Integer.parseInt((String) step) : Integer.MAX_VALUE;
      value =
          value instanceof Map<?, ?> object
              ? object.get(step)
              : value instanceof List<?> items && position < items.size()
                  ? items.get(position)
                  : null;
    }
    String operator =
        (String)
            test.keySet().stream().filter(key -> !key.equals("path")).findFirst().orElseThrow();
    Object found = comparable(value);
    if (test.get(operator) instanceof List<?> candidates) {
      return operator.equals("in")
          == candidates.stream().anyMatch(each -> comparable(each).equals(found));
    }
    Object operand = comparable(test.get(operator));
    boolean sameType = operator.startsWith("is") || operand.getClass().isInstance(found);
    return Evaluator.passes(sameType ? found : null, Map.of(operator, operand));
  }

  private static Object comparable(Object json) {
    return json instanceof Number number ? (Object) number.doubleValue() : json;
  }
}
