package dev.fresnel.processor.check.type;

import dev.fresnel.processor.report.CompileProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Caches the result computed for a key, or the problem that the computation threw. */
public final class ResultCache<K, V> {
  private final Map<K, V> values = new HashMap<>();
  private final Map<K, CompileProblem> problems = new HashMap<>();

  /** Unlike {@code computeIfAbsent}, this allows the computation to look up other keys. */
  public V get(K key, Supplier<V> work) {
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
