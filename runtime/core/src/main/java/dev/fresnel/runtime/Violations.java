package dev.fresnel.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code @Validate} method reports to. All violations of an input reach the client at once.
 *
 * <pre>{@code
 * violations.add("to", "must not be before {0}", stay.from());
 * }</pre>
 */
@FunctionalInterface
public interface Violations {

  /**
   * Adds a violation.
   *
   * @param field the GraphQL name of the record's field, or a dotted path below it; empty for the
   *     record
   * @param template the message, as for a {@link ClientException}
   */
  void add(String field, String template, @Nullable Object... arguments);
}
