package dev.fresnel.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Calls listeners on the sender's thread. */
final class LocalBroker implements Broker {
  private final Map<String, List<Consumer<String>>> listeners = new ConcurrentHashMap<>();

  @Override
  public void publish(String topic, String message) {
    listeners.getOrDefault(topic, List.of()).forEach(listener -> listener.accept(message));
  }

  @Override
  public Runnable subscribe(String topic, Consumer<String> listener) {
    listeners.merge(
        topic,
        List.of(listener),
        (known, added) -> Stream.concat(known.stream(), added.stream()).toList());
    return () ->
        listeners.computeIfPresent(
            topic,
            (unused, known) -> {
              List<Consumer<String>> left = new ArrayList<>(known);
              left.remove(listener);
              return left.isEmpty() ? null : left;
            });
  }
}
