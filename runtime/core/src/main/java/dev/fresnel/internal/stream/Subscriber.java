package dev.fresnel.internal.stream;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Batch;
import dev.fresnel.internal.exec.Dependence;
import dev.fresnel.internal.exec.Engine;
import dev.fresnel.internal.exec.Execution;
import dev.fresnel.internal.exec.Levels;
import dev.fresnel.internal.exec.Listeners;
import dev.fresnel.internal.exec.Node;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.Request;
import graphql.execution.CoercedVariables;
import org.jspecify.annotations.Nullable;

/** One open subscription, which turns each event into an item of type {@code T}. */
public record Subscriber<T>(
    Engine engine,
    Request request,
    CoercedVariables variables,
    Node field,
    Front<T> front,
    Outbox<T> outbox) {

  /** The steps that differ between the two execution paths. */
  public interface Front<T> {
    /** Resolves the subscription's field below a root object. */
    T resolve(Execution execution, Row root);

    /** The last item of a subscription that cannot go on. */
    T fail(Throwable reason);

    /** Whether an item holds nothing that a handler or listener has made for its own request. */
    boolean isShareable(T item);
  }

  /**
   * An event's item, if the subscriber gets one, and who else may get the same.
   *
   * @param last whether the subscription ends with it
   */
  record Outcome<T>(@Nullable T item, boolean last, Dependence dependence) {}

  /** Each event has an execution of its own, so nothing that is loaded outlives it. */
  Outcome<T> resolve(Object value) {
    Event event = new Event(value);
    Listeners listeners = Listeners.of(engine.settings(), request);
    try (Execution execution = new Execution(engine, request, variables, listeners, false)) {
      Row root = Levels.synthetic(event);
      T item = front.resolve(execution, root);
      return new Outcome<>(
          event.skipped() ? null : item,
          !event.admitted() && isRefusal(Batch.of(root).value(0, root)),
          event.skipped() || front.isShareable(item) ? execution.dependence() : Dependence.CONTEXT);
    }
  }

  /** Whether a guard, policy or middleware refused the field, instead of answering with a value. */
  private static boolean isRefusal(@Nullable Object answer) {
    return answer == null || answer instanceof Failure;
  }

  void deliver(Outcome<T> outcome) {
    T item = outcome.item();
    if (item == null) {
      return;
    }
    if (outcome.last()) {
      outbox.endWith(item);
    } else if (outbox.size() >= engine.settings().limits().subscriberBuffer()) {
      drop();
    } else {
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
      try {
        // An OutOfMemoryError would be rethrown instead of reported, so it is wrapped.
        outbox.endWith(
            front.fail(
                reason instanceof OutOfMemoryError ? new IllegalStateException(reason) : reason));
      } finally {
        outbox.end();
      }
    }
  }
}
