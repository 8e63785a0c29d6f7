package dev.fresnel.internal.stream;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.BreadthFirstExecutor;
import dev.fresnel.internal.exec.ExecutableSchema;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.ObjectBatch;
import dev.fresnel.internal.exec.RequestExecution;
import dev.fresnel.internal.exec.RequestListeners;
import dev.fresnel.internal.exec.ResultSharing;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.Request;
import graphql.execution.CoercedVariables;
import org.jspecify.annotations.Nullable;

/** One open subscription, which turns each event into an item of type {@code T}. */
public record ActiveSubscription<T>(
    ExecutableSchema engine,
    Request request,
    CoercedVariables variables,
    FieldPlan field,
    Front<T> front,
    ResponseBuffer<T> outbox) {

  /** The steps that differ between the two execution paths. */
  public interface Front<T> {
    /** Resolves the subscription's field below a root object. */
    T resolve(RequestExecution execution, Row root);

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
  record Outcome<T>(@Nullable T item, boolean last, ResultSharing dependence) {}

  /** Each event has an execution of its own, so nothing that is loaded outlives it. */
  Outcome<T> resolve(Object value) {
    SubscriptionEventRoot event = new SubscriptionEventRoot(value);
    RequestListeners listeners = RequestListeners.of(engine.settings(), request);
    try (RequestExecution execution =
        new RequestExecution(engine, request, variables, listeners, false)) {
      Row root = BreadthFirstExecutor.synthetic(event);
      T item = front.resolve(execution, root);
      Object answer = ObjectBatch.of(root).value(0, root);
      event.skipIfHidden(answer, field.shape());
      return new Outcome<>(
          event.skipped() ? null : item,
          !event.admitted() && isRefusal(answer),
          event.skipped() || front.isShareable(item)
              ? execution.dependence()
              : ResultSharing.CONTEXT);
    }
  }

  /** Whether a guard, policy or middleware refused the field, instead of answering with a value. */
  private static boolean isRefusal(@Nullable Object answer) {
    return answer == null || answer instanceof FieldFailure;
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
        ClientErrors.overLimit(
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
