package dev.fresnel.redis;

import io.lettuce.core.RedisClient;
import io.lettuce.core.ScanArgs;
import io.lettuce.core.ScanIterator;
import io.lettuce.core.api.sync.RedisCommands;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Assumptions;

/** The Redis that the environment names, and a way to wait for it. */
final class Servers {
  private Servers() {}

  /** Without one the test is skipped, or fails if {@code FRESNEL_REQUIRE_SERVERS} is true. */
  static String url() {
    String url = System.getenv("FRESNEL_REDIS_URL");
    return url == null || url.isBlank() ? missing("FRESNEL_REDIS_URL is not set") : url;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // it never returns
  static <T> T missing(String reason) {
    if (Boolean.parseBoolean(System.getenv("FRESNEL_REQUIRE_SERVERS"))) {
      throw new AssertionError(reason + ", but FRESNEL_REQUIRE_SERVERS is true");
    }
    return Assumptions.abort(reason);
  }

  static String freshPrefix() {
    return "fresnel-test-" + UUID.randomUUID() + ":";
  }

  /** Deletes a test's keys. */
  static void forget(String prefix) {
    try (RedisClient client = RedisClient.create(url())) {
      RedisCommands<String, String> redis = client.connect().sync();
      ScanIterator.scan(redis, ScanArgs.Builder.matches(prefix + "*").limit(10_000))
          .forEachRemaining(redis::del);
    }
  }

  /** Waits until a condition holds; one that throws does not hold yet. */
  static void eventually(String claim, Callable<Boolean> condition) throws InterruptedException {
    long end = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    Exception last = null;
    while (System.nanoTime() < end) {
      try {
        if (condition.call()) {
          return;
        }
      } catch (Exception e) {
        last = e;
      }
      Thread.sleep(20);
    }
    throw new AssertionError("It never came true that " + claim, last);
  }
}
