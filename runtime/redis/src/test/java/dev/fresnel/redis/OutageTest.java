package dev.fresnel.redis;

import static dev.fresnel.redis.Servers.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Nodes on a Redis of the test's own, which crashes, hangs and refuses. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OutageTest {
  private final Jdbi jdbi = Jdbi.create("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
  private final List<Redis> nodes = new ArrayList<>();
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private OwnRedis server;

  @BeforeEach
  void start(@TempDir Path directory) throws Exception {
    jdbi.useHandle(handle -> handle.createScript(Chat.TABLES).execute());
    server = new OwnRedis(directory);
    server.start();
  }

  @AfterEach
  void stop() {
    nodes.forEach(Redis::close);
    server.close();
  }

  @Test
  void listenersHearAgainAfterARestartAndWhatWasSentMeanwhileIsLost() throws Exception {
    Redis sender = node(server.url());
    Redis receiver = node(server.url());
    receiver.broker().subscribe("before", heard::add);

    server.kill();
    sender.broker().publish("before", "lost");
    receiver.broker().subscribe("during", heard::add);
    server.start();

    awaitDelivery(sender, "before");
    awaitDelivery(sender, "during");
    assertThat(heard).containsOnly("before", "during");
  }

  @Test
  void aNodeStartsAndServesWithoutRedisAndUsesItOnceItIsThere() throws Exception {
    server.kill();
    Redis redis = node(server.url());
    Api api = api(redis);
    redis.broker().subscribe("late", heard::add);

    write(api);
    assertThat(count(api)).isEqualTo(1);

    server.start();
    awaitDelivery(redis, "late");
    awaitCache(redis);
  }

  @Test
  void aRestartFromASnapshotDoesNotBringBackClearedValues() throws Exception {
    Redis redis = node(server.url());
    Api api = api(redis);
    assertThat(count(api)).isZero();
    assertThat(server.command("SAVE")).isEqualTo("+OK");
    write(api);

    server.kill();
    server.start();

    assertThat(server.command("DBSIZE")).as("keys in the snapshot").isEqualTo(":3");
    awaitCache(redis);
    assertThat(count(api)).isEqualTo(1);
  }

  @Test
  void aClearThatIsLostIsMadeUpForWhenItsNodeIsBackThoughThatIsIdle() throws Exception {
    server.command("ACL SETUSER writer on >pw ~* &* +@all");
    Api writer = api(node(server.url().replace("//", "//writer:pw@")));
    Api reader = api(node(server.url()));
    assertThat(count(reader)).isZero();

    server.command("ACL SETUSER writer off");
    server.command("CLIENT KILL USER writer");
    write(writer);
    assertThat(count(writer)).isEqualTo(1);
    assertThat(count(reader)).as("while the writer is cut off").isZero();

    server.command("ACL SETUSER writer on");
    eventually("the reader sees the write", () -> count(reader) == 1);
  }

  @Test
  void aFullRedisServesNoStaleValueAndStillCarriesEvents() throws Exception {
    Redis redis = node(server.url());
    Api api = api(redis);
    redis.broker().subscribe("full", heard::add);
    assertThat(count(api)).isZero();

    server.command("CONFIG SET maxmemory 1");
    write(api);
    assertThat(count(api)).isEqualTo(1);
    awaitDelivery(redis, "full");

    server.command("CONFIG SET maxmemory 0");
    awaitCache(redis);
    assertThat(count(api)).isEqualTo(1);
  }

  @Test
  void aRedisThatHangsCostsOneTimeoutAndThenNone() throws Exception {
    Redis redis = Redis.builder(server.url()).timeout(Duration.ofMillis(300)).connect();
    nodes.add(redis);
    awaitCache(redis);

    server.command("CLIENT PAUSE 600000 ALL");

    assertThatIllegalStateException().isThrownBy(() -> redis.cacheStore().get(List.of("a")));
    assertThatIllegalStateException()
        .isThrownBy(() -> redis.cacheStore().get(List.of("a")))
        .withMessage("Redis is not connected");
    redis.broker().subscribe("hung", heard::add);
    redis.broker().publish("hung", "x".repeat(20_000_000));

    server.kill();
    server.start();
    awaitDelivery(redis, "hung");
  }

  @Test
  void theCacheWorksOnAfterAFlush() throws Exception {
    Redis redis = node(server.url());
    server.command("FLUSHALL");

    awaitCache(redis);
  }

  @Test
  void aWrongPasswordOrDatabaseIsRefusedAtOnce() throws Exception {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> node(server.url() + "/99"))
        .withMessageContaining("DB index");
    server.command("CONFIG SET requirepass right");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> node(server.url().replace("//", "//:wrong@")))
        .withMessageContaining("WRONGPASS");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> node(server.url()))
        .withMessageContaining("NOAUTH");
    awaitCache(node(server.url().replace("//", "//:right@")));
  }

  private Redis node(String url) {
    Redis redis = Redis.builder(url).timeout(Duration.ofSeconds(10)).connect();
    nodes.add(redis);
    return redis;
  }

  private Api api(Redis redis) {
    return ChatSchema.builder(jdbi).broker(redis.broker()).cacheStore(redis.cacheStore()).build();
  }

  private void awaitDelivery(Redis sender, String topic) throws InterruptedException {
    eventually(
        topic + " is heard",
        () -> {
          sender.broker().publish(topic, topic);
          return heard.contains(topic);
        });
  }

  private static void awaitCache(Redis redis) throws InterruptedException {
    eventually(
        "the cache keeps a value",
        () -> {
          redis.cacheStore().put(Map.of("probe", "1"), Duration.ofMinutes(1));
          return !redis.cacheStore().get(List.of("probe")).isEmpty();
        });
  }

  private static int count(Api api) {
    return (Integer) api.execute(Request.of("{ messageCount }")).data().get("messageCount");
  }

  private static void write(Api api) {
    String mutation = "mutation { createMessage(input: {roomId: 1, text: \"a\"}) { text } }";
    assertThat(api.execute(Request.of(mutation)).errors()).isEmpty();
  }
}
