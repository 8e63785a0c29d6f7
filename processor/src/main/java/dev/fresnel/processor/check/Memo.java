package dev.fresnel.processor.check;

import dev.fresnel.processor.report.CompileProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers what was worked out for a key, or the problem that stopped it. */
final class Memo<K, V> {
  private final Map<K, V> values = new HashMap<>();
  private final Map<K, CompileProblem> problems = new HashMap<>();

  /** Unlike {@code computeIfAbsent}, the work may ask for other keys. */
  V get(K key, Supplier<V> work) {
    CompileProblem problem = problems.get(key);
    if (problem != null) {
      throw problem;
    }
    V value = values.get(key);
    if (value == null) {
      try {
        value = work.get();
      } catch (CompileProblem found) {
        problems.put(key, found);
        throw found;
      }
      values.put(key, value);
    }
    return value;
  }
}
