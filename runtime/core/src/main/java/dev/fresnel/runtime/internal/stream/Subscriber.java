package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Dependence;
import dev.fresnel.runtime.internal.exec.Engine;
import dev.fresnel.runtime.internal.exec.Execution;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.exec.Listeners;
import dev.fresnel.runtime.internal.exec.Node;
import dev.fresnel.runtime.internal.model.Row;
import graphql.execution.CoercedVariables;
import org.jspecify.annotations.Nullable;

/** One open subscription, whose front makes each event an item of type {@code T}. */
public record Subscriber<T>(
    Engine engine,
    Request request,
    CoercedVariables variables,
    Node field,
    Front<T> front,
    Outbox<T> outbox) {

  /** What the two fronts do differently. */
  public interface Front<T> {
    /** Resolves the subscription's field below a root object. */
    T resolve(Execution execution, Row root);

    /** The last item of a subscription that cannot go on. */
    T fail(Throwable reason);

    /** Whether an item holds nothing that a handler or listener has made for its own request. */
    boolean isShareable(T item);
  }

  /** An event's item, if the subscriber gets one, and who else may get the same. */
  record Outcome<T>(@Nullable T item, Dependence dependence) {}

  /** Each event has an execution of its own, so nothing that is loaded outlives it. */
  Outcome<T> resolve(Object value) {
    Event event = new Event(value);
    try (Execution execution = execution(Listeners.of(engine.settings(), request))) {
      T item = front.resolve(execution, Levels.synthetic(event));
      return new Outcome<>(
          event.skipped() ? null : item,
          event.skipped() || front.isShareable(item) ? execution.dependence() : Dependence.CONTEXT);
    }
  }

  Execution execution(Listeners listeners) {
    return new Execution(engine, request, variables, listeners, false);
  }

  void deliver(@Nullable T item) {
    if (item != null && outbox.size() >= engine.settings().limits().subscriberBuffer()) {
      drop();
    } else if (item != null) {
      outbox.add(item);
    }
  }

  void drop() {
    fail(
        Faults.overLimit(
            "subscriberBuffer",
            engine.settings().limits().subscriberBuffer(),
            "The number of events that wait for this subscriber"));
  }

  void fail(Throwable reason) {
    if (!outbox.ended()) {
      outbox.endWith(front.fail(reason));
    }
  }
}
