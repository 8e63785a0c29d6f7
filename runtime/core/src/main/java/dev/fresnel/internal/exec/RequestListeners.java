package dev.fresnel.internal.exec;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import graphql.GraphQLError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Forwards to all listeners of a request. An exception from a listener is only logged. */
public final class RequestListeners implements RequestListener {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  public static final RequestListeners NONE = new RequestListeners(List.of());

  private final List<RequestListener> listeners;

  private RequestListeners(List<RequestListener> listeners) {
    this.listeners = listeners;
  }

  public static RequestListeners of(ApiSettings settings, Request request) {
    if (settings.listeners().isEmpty()) {
      return NONE;
    }
    List<RequestListener> made = new ArrayList<>();
    settings
        .listeners()
        .forEach(factory -> safely(() -> made.add(Objects.requireNonNull(factory.apply(request)))));
    return new RequestListeners(made);
  }

  public RequestListeners and(RequestListener more) {
    return new RequestListeners(Stream.concat(listeners.stream(), Stream.of(more)).toList());
  }

  public boolean any() {
    return !listeners.isEmpty();
  }

  /** The current time, or zero if there is no listener to report a duration to. */
  public long now() {
    return any() ? System.nanoTime() : 0;
  }

  public void ended(Phase phase, long started) {
    if (any()) {
      phase(phase, Duration.ofNanos(System.nanoTime() - started));
    }
  }

  @Override
  public void phase(Phase phase, Duration took) {
    notifyEach(listener -> listener.phase(phase, took));
  }

  @Override
  public void field(String coordinate, int parents, Duration took) {
    notifyEach(listener -> listener.field(coordinate, parents, took));
  }

  @Override
  public void statement(String sql, Duration took, int rows) {
    notifyEach(listener -> listener.statement(sql, took, rows));
  }

  @Override
  public void finished(List<GraphQLError> errors, Map<String, Object> extensions) {
    notifyEach(listener -> listener.finished(errors, extensions));
  }

  private void notifyEach(Consumer<RequestListener> news) {
    listeners.forEach(listener -> safely(() -> news.accept(listener)));
  }

  private static void safely(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      LOG.error("A request listener failed", e);
    }
  }
}
