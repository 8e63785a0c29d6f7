package dev.fresnel.internal.stream;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.BreadthFirstExecutor;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.RequestExecution;
import dev.fresnel.runtime.Request;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.FlowAdapters;

/** One API's open subscriptions, by topic and audience. */
public final class SubscriptionRegistry {

  private record Key(String topic, Object request) {}

  private final Map<Key, SubscriberGroup<?>> audiences = new ConcurrentHashMap<>();

  /**
   * Asks the field's guards and policies, and gives its topic or its publisher.
   *
   * @throws RuntimeException if the subscription is refused
   */
  public static Object authorize(RequestExecution execution, FieldPlan field) {
    try (execution) {
      Object source =
          BreadthFirstExecutor.answer(
              execution, field, BreadthFirstExecutor.synthetic(SubscriptionEventRoot.OPENING));
      if (source instanceof FieldFailure failure) {
        throw failure.unchecked();
      }
      if (source == null) {
        throw ClientErrors.denied(execution.viewerRoles(), field.coordinate());
      }
      return source;
    }
  }

  /**
   * Starts a subscription. It hears of every event that is sent once this has returned.
   *
   * @param source what {@link #authorize} gave
   * @param shared whether it may get the very items of others who have sent the same request
   */
  public <T> void open(ActiveSubscription<T> subscriber, Object source, boolean shared) {
    try {
      if (source instanceof String topic) {
        join(new Key(topic, shared ? sharingKey(subscriber.request()) : new Object()), subscriber);
      } else if (source instanceof Flow.Publisher<?> publisher) {
        publisher.subscribe(new UserPublisherSubscriber<>(subscriber));
      } else {
        ((org.reactivestreams.Publisher<?>) source)
            .subscribe(FlowAdapters.toSubscriber(new UserPublisherSubscriber<>(subscriber)));
      }
    } catch (RuntimeException e) {
      subscriber.fail(e);
    }
  }

  /** A key that is equal for requests whose events can be resolved together. */
  private static Object sharingKey(Request request) {
    return request.context().containsKey(Handle.class)
        ? new Object()
        : Arrays.asList(
            request.query(),
            request.operationName(),
            request.variables(),
            request.locale(),
            request.tenant(),
            request.viewer().signedIn(),
            request.viewer().roles());
  }

  /** Subscribes to the broker outside the map's lock, which would block other keys. */
  private <T> void join(Key key, ActiveSubscription<T> subscriber) {
    SubscriberGroup<?> audience =
        audiences.compute(key, (unused, known) -> with(known, subscriber));
    try {
      audience.listen(subscriber.engine().settings().broker(), key.topic());
    } finally {
      subscriber.outbox().onEnd(() -> leave(key, audience, subscriber));
    }
  }

  @SuppressWarnings("unchecked") // subscribers with one key have one front
  private static <T> SubscriberGroup<T> with(
      @Nullable SubscriberGroup<?> known, ActiveSubscription<T> subscriber) {
    SubscriberGroup<T> audience =
        known == null
            ? new SubscriberGroup<>((TopicResolver) subscriber.field().binding().source())
            : (SubscriberGroup<T>) known;
    audience.add(subscriber);
    return audience;
  }

  private void leave(Key key, SubscriberGroup<?> audience, ActiveSubscription<?> subscriber) {
    if (audiences.computeIfPresent(key, (unused, same) -> same.remove(subscriber) ? null : same)
        == null) {
      audience.stopListening();
    }
  }
}
