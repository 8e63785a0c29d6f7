package dev.fresnel.runtime;

import graphql.GraphQLError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Adds {@code extensions.tracing} to a response: each phase, field and SQL statement, with its
 * microseconds. It shows SQL to the client, so keep it to development or to trusted viewers.
 *
 * <pre>{@code
 * Api api = MusicSchema.builder(jdbi).listener(Tracing::new).build();
 * }</pre>
 */
public final class Tracing implements RequestListener {
  private final long started = System.nanoTime();
  private final String operation;
  private final Map<String, Object> phases = new LinkedHashMap<>();
  private final List<Object> fields = new ArrayList<>();
  private final List<Object> statements = new ArrayList<>();

  /** Starts the trace of a request. */
  public Tracing(Request request) {
    operation = Objects.requireNonNullElse(request.operationName(), "");
  }

  @Override
  public void phase(Phase phase, Duration took) {
    phases.put(phase.name().toLowerCase(Locale.ROOT), micros(took));
  }

  @Override
  public void field(String coordinate, int parents, Duration took) {
    fields.add(
        new TreeMap<>(Map.of("field", coordinate, "parents", parents, "micros", micros(took))));
  }

  @Override
  public void statement(String sql, Duration took, int rows) {
    statements.add(new TreeMap<>(Map.of("sql", sql, "rows", rows, "micros", micros(took))));
  }

  @Override
  public void finished(List<GraphQLError> errors, Map<String, Object> extensions) {
    long total = micros(Duration.ofNanos(System.nanoTime() - started));
    extensions.put(
        "tracing",
        new TreeMap<>(
            Map.of(
                "operation",
                operation,
                "micros",
                total,
                "phases",
                phases,
                "fields",
                fields,
                "statements",
                statements)));
  }

  private static long micros(Duration took) {
    return took.toNanos() / 1000;
  }
}
