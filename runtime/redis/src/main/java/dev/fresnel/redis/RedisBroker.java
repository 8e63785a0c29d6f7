package dev.fresnel.redis;

import dev.fresnel.runtime.Broker;
import io.lettuce.core.RedisClient;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.pubsub.RedisPubSubAdapter;
import io.lettuce.core.pubsub.StatefulRedisPubSubConnection;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A topic is a channel, to which a node subscribes once however many listeners it has. */
final class RedisBroker implements Broker {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel.redis");

  /** Has an identity of its own, since one consumer may be added twice. */
  private static final class Listener {
    private final Consumer<String> consumer;

    Listener(Consumer<String> consumer) {
      this.consumer = consumer;
    }
  }

  private record Channel(Set<Listener> listeners, CompletableFuture<?> subscribed) {}

  private final Map<String, Channel> channels = new ConcurrentHashMap<>();
  private final String prefix;
  private final ReconnectingConnection<StatefulRedisConnection<String, String>> sending;
  private final ReconnectingConnection<StatefulRedisPubSubConnection<String, String>> listening;

  RedisBroker(RedisClient client, String prefix, Duration timeout) {
    this.prefix = prefix + "topic:";
    sending =
        new ReconnectingConnection<>(
            "sending events", timeout, client::connect, each -> each.async().ping());
    listening =
        new ReconnectingConnection<>(
            "hearing events", timeout, client::connectPubSub, this::listen);
  }

  ReconnectingConnection<?> sending() {
    return sending;
  }

  ReconnectingConnection<?> listening() {
    return listening;
  }

  /** Never throws: the commit that the event follows has already happened. */
  @Override
  public void publish(String topic, String message) {
    try {
      sending.ask(redis -> redis.async().publish(channelOf(topic), message));
    } catch (IllegalStateException e) {
      LOG.warn("An event may be lost: {}", e.getMessage());
    }
  }

  @Override
  public Runnable subscribe(String topic, Consumer<String> consumer) {
    String name = channelOf(topic);
    Listener listener = new Listener(consumer);
    // After a failure, the next connection subscribes to every channel.
    add(name, listener).subscribed().handle((done, failure) -> true).join();
    return () -> remove(name, listener);
  }

  /**
   * The name as Redis gets it. A client's argument may hold half of a surrogate pair, which is sent
   * as "?", and the leaving of one spelling would unsubscribe the other.
   */
  private String channelOf(String topic) {
    return new String((prefix + topic).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }

  /**
   * The line's lock keeps a channel's SUBSCRIBE and UNSUBSCRIBE in order, and keeps a greeting from
   * coming between a command and the change of the map.
   */
  private Channel add(String name, Listener listener) {
    synchronized (listening) {
      Channel channel = channels.get(name);
      if (channel == null) {
        channel =
            new Channel(
                ConcurrentHashMap.newKeySet(),
                listening.send(redis -> redis.async().subscribe(name)));
        channels.put(name, channel);
      }
      channel.listeners().add(listener);
      return channel;
    }
  }

  @SuppressWarnings(
      "FutureReturnValueIgnored") // a failure ends the connection, and so unsubscribes
  private void remove(String name, Listener listener) {
    synchronized (listening) {
      Channel channel = channels.get(name);
      if (channel != null
          && channel.listeners().remove(listener)
          && channel.listeners().isEmpty()) {
        channels.remove(name);
        listening.send(redis -> redis.async().unsubscribe(name));
      }
    }
  }

  private CompletionStage<?> listen(StatefulRedisPubSubConnection<String, String> connection) {
    connection.addListener(
        new RedisPubSubAdapter<>() {
          @Override
          public void message(String name, String message) {
            hear(name, message);
          }
        });
    if (channels.isEmpty()) {
      return connection.async().ping();
    }
    return connection.async().subscribe(channels.keySet().toArray(String[]::new));
  }

  private void hear(String name, String message) {
    Channel channel = channels.get(name);
    for (Listener listener : channel == null ? Set.<Listener>of() : channel.listeners()) {
      try {
        listener.consumer.accept(message);
      } catch (RuntimeException | Error e) {
        LOG.error("A listener failed", e);
      }
    }
  }
}
