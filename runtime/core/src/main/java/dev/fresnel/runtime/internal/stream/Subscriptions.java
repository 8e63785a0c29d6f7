package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Execution;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.exec.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Flow;
import org.jdbi.v3.core.Handle;
import org.reactivestreams.FlowAdapters;

/** One API's open subscriptions, by topic and audience. */
public final class Subscriptions {

  private record Key(String topic, Object request) {}

  private record Listening(Audience<?> audience, Runnable stop) {}

  private final Map<Key, Listening> audiences = new ConcurrentHashMap<>();

  /**
   * Asks the field's guards and policies, and gives its topic or its publisher.
   *
   * @throws RuntimeException if the subscription is refused
   */
  public static Object authorize(Execution execution, Node field) {
    try (execution) {
      Object source = Levels.answer(execution, field, Levels.synthetic(Event.OPENING));
      if (source instanceof Failure failure) {
        throw failure.unchecked();
      }
      if (source == null) {
        throw Faults.denied(execution.clearance(), field.coordinate());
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
  public <T> void open(Subscriber<T> subscriber, Object source, boolean shared) {
    if (source instanceof String topic) {
      Request request = subscriber.request();
      Object same =
          !shared || request.context().containsKey(Handle.class)
              ? new Object()
              : Arrays.asList(
                  request.query(),
                  request.operationName(),
                  request.variables(),
                  request.locale(),
                  request.viewer().signedIn(),
                  request.viewer().roles());
      join(new Key(topic, same), subscriber);
    } else if (source instanceof Flow.Publisher<?> publisher) {
      publisher.subscribe(new Relay<>(subscriber));
    } else {
      ((org.reactivestreams.Publisher<?>) source)
          .subscribe(FlowAdapters.toSubscriber(new Relay<>(subscriber)));
    }
  }

  @SuppressWarnings("unchecked") // subscribers with one key have one front
  private <T> void join(Key key, Subscriber<T> subscriber) {
    audiences.compute(
        key,
        (unused, known) -> {
          Audience<T> audience =
              known == null
                  ? new Audience<>((Feed) subscriber.field().binding().source())
                  : (Audience<T>) known.audience();
          audience.add(subscriber);
          return known != null
              ? known
              : new Listening(
                  audience,
                  subscriber.engine().settings().broker().subscribe(key.topic(), audience::hear));
        });
    subscriber.outbox().onEnd(() -> leave(key, subscriber));
  }

  private void leave(Key key, Subscriber<?> subscriber) {
    List<Runnable> stops = new ArrayList<>(1);
    audiences.computeIfPresent(
        key,
        (unused, known) -> {
          if (!known.audience().remove(subscriber)) {
            return known;
          }
          stops.add(known.stop());
          return null;
        });
    stops.forEach(Runnable::run);
  }
}
