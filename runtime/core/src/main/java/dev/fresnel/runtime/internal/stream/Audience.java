package dev.fresnel.runtime.internal.stream;

import dev.fresnel.runtime.Broker;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.internal.exec.Dependence;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The subscribers of a topic who have sent the same request and have the same clearance. An event
 * is resolved for the first of them, and again for another only if that asked who the viewer is.
 */
final class Audience<T> {
  /**
   * A burst may be resolved more slowly than it is sent; beyond this, the audience has fallen
   * behind.
   */
  private static final int MOST_WAITING = 50_000;

  private final Feed feed;
  private final Serial serial = new Serial();
  private final Set<Subscriber<T>> subscribers = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable List<Subscriber<T>> snapshot;

  /** Apart from this object's own lock, which the broker's thread needs in order to deliver. */
  private final Object tuning = new Object();

  private @Nullable Runnable stop;

  Audience(Feed feed) {
    this.feed = feed;
  }

  synchronized void add(Subscriber<T> subscriber) {
    subscribers.add(subscriber);
    snapshot = null;
  }

  /** Whether nobody is left. */
  synchronized boolean remove(Subscriber<?> subscriber) {
    subscribers.remove(subscriber);
    snapshot = null;
    return subscribers.isEmpty();
  }

  /** Returns once the broker passes on the topic's events, which may take a round trip. */
  void listen(Broker broker, String topic) {
    synchronized (tuning) {
      if (stop == null) {
        stop = broker.subscribe(topic, this::hear);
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

  /** Called on the sender's thread, which is left at once. */
  private void hear(String message) {
    List<Subscriber<T>> present = present();
    if (serial.waiting() < MOST_WAITING) {
      serial.run(() -> tell(present, message));
    } else {
      // Nothing more may reach them, since they would miss this event.
      present.forEach(Subscriber::drop);
    }
  }

  private synchronized List<Subscriber<T>> present() {
    if (snapshot == null) {
      snapshot = List.copyOf(subscribers);
    }
    return snapshot;
  }

  private void tell(List<Subscriber<T>> present, String text) {
    Message message = Message.parse(text);
    Map<Object, Subscriber.Outcome<T>> known = new HashMap<>();
    for (Subscriber<T> subscriber : present) {
      Viewer viewer = subscriber.request().viewer();
      if (message == null
          || subscriber.outbox().ended()
          || feed.passesOver(message, subscriber.request())) {
        continue;
      }
      try {
        Subscriber.Outcome<T> outcome = known.getOrDefault(Dependence.CLEARANCE, known.get(viewer));
        if (outcome == null) {
          outcome = subscriber.resolve(message.event());
          known.put(
              outcome.dependence() == Dependence.VIEWER ? viewer : outcome.dependence(), outcome);
        }
        subscriber.deliver(outcome);
      } catch (RuntimeException | Error e) {
        subscriber.fail(e);
      }
    }
  }
}
