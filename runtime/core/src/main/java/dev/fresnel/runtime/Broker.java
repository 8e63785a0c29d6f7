package dev.fresnel.runtime;

import java.util.function.Consumer;

/**
 * Carries events from where they are sent to every API that has subscribers for them. APIs that
 * share a broker share their topics.
 *
 * <pre>{@code
 * Broker shared = Broker.inProcess();
 * Api site = SiteSchema.builder(jdbi).broker(shared).build();
 * Api admin = AdminSchema.builder(jdbi).broker(shared).build();
 * }</pre>
 */
public interface Broker {

  /** A broker for the APIs of one process. It loses nothing, and keeps each sender's order. */
  static Broker inProcess() {
    return new LocalBroker();
  }

  /** Passes a message to the topic's listeners, on all nodes. */
  void publish(String topic, String message);

  /**
   * Adds a listener, which hears of all that is published from the time this returns. The listener
   * must not block.
   *
   * @return what removes the listener
   */
  Runnable subscribe(String topic, Consumer<String> listener);
}
