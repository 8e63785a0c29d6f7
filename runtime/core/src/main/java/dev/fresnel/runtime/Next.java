package dev.fresnel.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What field middleware wraps: the later middleware, and then the resolver.
 *
 * <pre>{@code
 * static String apply(Next<String> next) {
 *   return next.get().toUpperCase(Locale.ROOT);
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Next<V extends @Nullable Object> {

  /**
   * The field's value for this parent. The first call resolves the field for the parent's whole
   * batch, so middleware costs no statements. It throws what the resolver threw.
   */
  V get();
}
