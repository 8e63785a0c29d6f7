package dev.fresnel.testing;

import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A parsed JSON value, and the path that led to it. */
record JsonAt(String path, @Nullable Object value) {

  String text() {
    return Json.of(value).text();
  }

  /** The value further down; it is a failure for there to be none. */
  JsonAt follow(String steps) {
    JsonAt at = this;
    for (String step : steps.split("\\.", -1)) {
      if (!at.keys().contains(step)) {
        throw new AssertionFailedError("Expected " + at.pathTo(step) + " in " + at.text());
      }
      at = at.child(step);
    }
    return at;
  }

  /** The first place where this is not what was expected, as a sentence; null if there is none. */
  @Nullable String differenceFrom(JsonAt expected) {
    if (!matchesOnTheSurface(expected)) {
      return "Expected " + path + " to be " + expected.text() + ", but it is " + text();
    }
    for (String key : keys()) {
      String difference = child(key).differenceFrom(expected.child(key));
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  private boolean matchesOnTheSurface(JsonAt other) {
    if (value instanceof Map<?, ?> ours && other.value instanceof Map<?, ?> theirs) {
      return ours.keySet().equals(theirs.keySet());
    }
    if (value instanceof List<?> ours && other.value instanceof List<?> theirs) {
      return ours.size() == theirs.size();
    }
    if (value instanceof Number ours && other.value instanceof Number theirs) {
      return new BigDecimal(ours.toString()).compareTo(new BigDecimal(theirs.toString())) == 0;
    }
    return Objects.equals(value, other.value);
  }

  private List<String> keys() {
    if (value instanceof Map<?, ?> entries) {
      return entries.keySet().stream().map(String::valueOf).toList();
    }
    int size = value instanceof List<?> items ? items.size() : 0;
    return IntStream.range(0, size).mapToObj(Integer::toString).toList();
  }

  private JsonAt child(String key) {
    return new JsonAt(
        pathTo(key),
        value instanceof List<?> items
            ? items.get(Integer.parseInt(key))
            : ((Map<?, ?>) Objects.requireNonNull(value)).get(key));
  }

  private String pathTo(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }
}
