package dev.fresnel.benchmarks.contestant;

import java.util.Map;
import java.util.Objects;

/** Reads variables and arguments, which are nested maps. */
final class Inputs {
  private Inputs() {}

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the workloads fix the types
  static <T> T at(Map<?, ?> input, String... path) {
    Object value = input;
    for (String name : path) {
      value = Objects.requireNonNull(((Map<?, ?>) value).get(name), name);
    }
    return (T) value;
  }

  /** An {@code Int}, or an {@code ID} that holds one. */
  static int number(Map<?, ?> input, String... path) {
    Object value = at(input, path);
    return value instanceof Integer number ? number : Integer.parseInt((String) value);
  }
}
