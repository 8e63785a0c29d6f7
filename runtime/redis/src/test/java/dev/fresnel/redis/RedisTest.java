package dev.fresnel.redis;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lettuce.core.RedisClient;
import io.lettuce.core.api.StatefulRedisConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two nodes on a Redis that stays up. */
class RedisTest {
  private static final String PREFIX = Servers.freshPrefix();
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private static Redis one;
  private static Redis other;

  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  @BeforeAll
  static void connect() {
    one = connect(PREFIX);
    other = connect(PREFIX);
  }

  private static Redis connect(String prefix) {
    return Redis.builder(Servers.url()).prefix(prefix).timeout(Duration.ofSeconds(20)).connect();
  }

  @AfterAll
  static void close() {
    if (other != null) {
      one.close();
      other.close();
      Servers.forget(PREFIX);
    }
  }

  @Test
  void aListenerHearsWhatIsSentAsSoonAsItHasSubscribed() throws Exception {
    for (int i = 0; i < 200; i++) {
      Runnable stop = other.broker().subscribe("again", heard::add);
      one.broker().publish("again", "message " + i);
      assertThat(heard.poll(30, SECONDS)).isEqualTo("message " + i);
      stop.run();
    }
  }

  @Test
  void messagesKeepTheirOrderAndTheirText() throws Exception {
    List<String> messages = List.of("", "a\r\nb\0", "Grüße 🎈", "x".repeat(2_000_000), "last");
    other.broker().subscribe("räum *\r\n", heard::add);

    one.broker().publish("räum 1\r\n", "a topic is no pattern");
    messages.forEach(message -> one.broker().publish("räum *\r\n", message));

    for (String message : messages) {
      assertThat(heard.poll(30, SECONDS)).isEqualTo(message);
    }
  }

  @Test
  void theListenersOfATopicShareOneSubscriptionUntilTheLastHasLeft() throws Exception {
    Consumer<String> same = heard::add;
    Runnable first = other.broker().subscribe("crowd", same);
    Runnable second = other.broker().subscribe("crowd", same);
    Runnable third = other.broker().subscribe("crowd", same);
    first.run();
    first.run();

    try (RedisClient client = RedisClient.create(Servers.url())) {
      var redis = client.connect().sync();
      String channel = PREFIX + "topic:crowd";
      assertThat(redis.publish(channel, "a")).isEqualTo(1);
      redis.publish(channel, "b");
      for (String expected : List.of("a", "a", "b", "b")) {
        assertThat(heard.poll(30, SECONDS)).isEqualTo(expected);
      }
      second.run();
      third.run();
      Servers.eventually("it has left", () -> redis.pubsubNumsub(channel).get(channel) == 0);
    }
  }

  @Test
  void leavingATopicThatUtf8CannotSpellSilencesNoOther() throws Exception {
    other.broker().subscribe("why?", heard::add);
    other.broker().subscribe("why\uD800", message -> {}).run();
    // Commands keep their order, so Redis has seen the leaving once this returns.
    other.broker().subscribe("because", heard::add);

    one.broker().publish("why?", "asked");
    one.broker().publish("because", "answered");

    assertThat(heard.poll(30, SECONDS)).isEqualTo("asked");
  }

  @Test
  void aListenerThatThrowsKeepsNothingFromTheOthers() throws Exception {
    other.broker().subscribe("mixed", Integer::parseInt);
    other
        .broker()
        .subscribe(
            "mixed",
            message -> {
              throw new OutOfMemoryError("As the test has asked");
            });
    other.broker().subscribe("mixed", heard::add);

    one.broker().publish("mixed", "no number");
    one.broker().publish("mixed", "1");

    assertThat(heard.poll(30, SECONDS)).isEqualTo("no number");
    assertThat(heard.poll(30, SECONDS)).isEqualTo("1");
  }

  @Test
  void theThreadThatReconnectsSurvivesAnError() throws Exception {
    AtomicInteger attempts = new AtomicInteger();
    try (RedisClient client = RedisClient.create(Servers.url())) {
      ReconnectingConnection<StatefulRedisConnection<String, String>> connection =
          new ReconnectingConnection<>(
              "a test",
              MINUTE,
              () -> {
                if (attempts.incrementAndGet() == 1) {
                  throw new OutOfMemoryError("As the test has asked");
                }
                return client.connect();
              },
              redis -> redis.async().ping());
      connection.start();
      try {
        Servers.eventually(
            "it has connected", () -> connection.ask(redis -> redis.async().ping()).equals("PONG"));
      } finally {
        connection.close();
      }
    }
  }

  @Test
  void anotherPrefixSharesNothing() throws Exception {
    try (Redis stranger = connect(PREFIX + "stranger:")) {
      other.broker().subscribe("ours", heard::add);
      stranger.broker().publish("ours", "theirs");
      one.broker().publish("ours", "ours");
      stranger.cacheStore().put(Map.of("theirs", "1"), MINUTE);

      assertThat(heard.poll(30, SECONDS)).isEqualTo("ours");
      assertThat(stranger.cacheStore().get(List.of("theirs"))).containsKey("theirs");
      assertThat(one.cacheStore().get(List.of("theirs"))).isEmpty();
    }
  }

  @Test
  void aLargeBatchOfValuesReachesTheOtherNode() {
    Map<String, String> values =
        IntStream.range(0, 5_000).boxed().collect(toMap(i -> "k" + i, i -> "é".repeat(i % 3)));
    List<String> keys = IntStream.range(0, 5_010).mapToObj(i -> "k" + i).toList();
    assertThat(one.cacheStore().get(keys)).isEmpty();

    one.cacheStore().put(values, MINUTE);
    one.cacheStore().put(Map.of(), MINUTE);

    assertThat(other.cacheStore().get(keys)).isEqualTo(values);
    assertThat(other.cacheStore().get(List.of())).isEmpty();
  }

  @Test
  void aValueGoesWhenItsAgeIsUp() throws Exception {
    List<String> keys = List.of("brief", "lasting");
    assertThat(one.cacheStore().get(keys)).isEmpty();
    one.cacheStore().put(Map.of("brief", "1"), Duration.ofMillis(100));
    one.cacheStore().put(Map.of("lasting", "2"), MINUTE);

    Servers.eventually(
        "one is left", () -> other.cacheStore().get(keys).equals(Map.of("lasting", "2")));
  }

  @Test
  void wrongSettingsAreRefusedWithoutQuotingThePassword() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Redis.builder("redis://:top secret@127.0.0.1"))
        .withMessageContaining("percent-encoded")
        .withMessageNotContaining("secret")
        .withNoCause();
    assertThatIllegalArgumentException().isThrownBy(() -> Redis.builder("127.0.0.1:6379"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Redis.builder(Servers.url()).timeout(Duration.ZERO))
        .withMessageContaining("timeout");
  }
}
