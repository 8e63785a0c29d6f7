package dev.fresnel.internal.stream;

import dev.fresnel.internal.exec.ResultSharing;
import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.Viewer;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The subscribers of a topic who sent the same request and have the same tenant and roles. An event
 * is resolved once for all of them, unless its resolvers depend on the viewer.
 */
final class SubscriberGroup<T> {
  /** The most events that may wait to be resolved before the subscribers are dropped. */
  private static final int MOST_WAITING = 50_000;

  private final TopicResolver feed;
  private final SerialExecutor serial = new SerialExecutor();
  private final Set<ActiveSubscription<T>> subscribers =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable List<ActiveSubscription<T>> snapshot;

  /**
   * A separate lock for subscribing, since the broker's thread needs this object's lock to deliver.
   */
  private final Object tuning = new Object();

  private @Nullable Runnable stop;

  SubscriberGroup(TopicResolver feed) {
    this.feed = feed;
  }

  synchronized void add(ActiveSubscription<T> subscriber) {
    subscribers.add(subscriber);
    snapshot = null;
  }

  /** Removes a subscriber, and returns whether it was the last. */
  synchronized boolean remove(ActiveSubscription<?> subscriber) {
    subscribers.remove(subscriber);
    snapshot = null;
    return subscribers.isEmpty();
  }

  /** Returns once the broker passes on the topic's events, which may take a round trip. */
  void listen(Broker broker, String topic) {
    synchronized (tuning) {
      if (stop == null) {
        stop = broker.subscribe(topic, this::enqueue);
      }
    }
  }

  /** Called once, when the last subscriber has left. */
  void stopListening() {
    synchronized (tuning) {
      if (stop != null) {
        stop.run();
      }
    }
  }

  /** Queues a message. This runs on the sender's thread, so it must not block. */
  private void enqueue(String message) {
    List<ActiveSubscription<T>> present = present();
    if (serial.waiting() < MOST_WAITING) {
      serial.run(() -> deliver(present, message));
    } else {
      // Nothing more may reach them, since they would miss this event.
      present.forEach(ActiveSubscription::drop);
    }
  }

  private synchronized List<ActiveSubscription<T>> present() {
    if (snapshot == null) {
      snapshot = List.copyOf(subscribers);
    }
    return snapshot;
  }

  private void deliver(List<ActiveSubscription<T>> present, String text) {
    BrokerMessage message = BrokerMessage.parse(text);
    Map<Object, ActiveSubscription.Outcome<T>> known = new HashMap<>();
    for (ActiveSubscription<T> subscriber : present) {
      Viewer viewer = subscriber.request().viewer();
      if (message == null
          || subscriber.outbox().ended()
          || feed.excludes(message, subscriber.request())) {
        continue;
      }
      try {
        ActiveSubscription.Outcome<T> outcome =
            known.getOrDefault(ResultSharing.CLEARANCE, known.get(viewer));
        if (outcome == null) {
          outcome = subscriber.resolve(message.event());
          known.put(
              outcome.dependence() == ResultSharing.VIEWER ? viewer : outcome.dependence(),
              outcome);
        }
        subscriber.deliver(outcome);
      } catch (RuntimeException | Error e) {
        subscriber.fail(e);
      }
    }
  }
}
