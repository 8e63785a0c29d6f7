package dev.fresnel.redis;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.lettuce.core.RedisCommandExecutionException;
import io.lettuce.core.api.StatefulRedisConnection;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Redis connection that is closed on any failure and reopened by a background thread. Until then
 * commands fail at once, so an outage costs a request at most one timeout.
 *
 * <p>Each connection starts with a greeting command. After a failed command, a later greeting
 * always succeeds before a new connection is used, so the greeting can restore lost state.
 */
final class ReconnectingConnection<C extends StatefulRedisConnection<String, String>> {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel.redis");
  private static final Duration HEARTBEAT = Duration.ofMillis(500);
  private static final Pattern WRONG_URL = Pattern.compile("^(WRONGPASS|NOAUTH|ERR DB index)");

  private record Link<C>(C connection, CompletableFuture<?> greeted) {}

  private final String purpose;
  private final Duration timeout;
  private final Supplier<C> connect;
  private final Function<C, CompletionStage<?>> greeting;
  private final CompletableFuture<@Nullable Throwable> firstFailure = new CompletableFuture<>();
  private final Thread keeper;
  private @Nullable Link<C> link;
  private boolean reported;
  private volatile boolean closed;

  ReconnectingConnection(
      String purpose,
      Duration timeout,
      Supplier<C> connect,
      Function<C, CompletionStage<?>> greeting) {
    this.purpose = purpose;
    this.timeout = timeout;
    this.connect = connect;
    this.greeting = greeting;
    keeper = new Thread(this::keep, "fresnel-redis");
    keeper.setDaemon(true);
  }

  void start() {
    keeper.start();
  }

  /** Waits for the first connection attempt, and throws only if Redis rejects the URL. */
  void awaitFirstAttempt() {
    Stream.iterate(firstFailure.join(), cause -> cause != null, Throwable::getCause)
        .filter(RedisCommandExecutionException.class::isInstance)
        .map(cause -> String.valueOf(cause.getMessage()))
        .filter(WRONG_URL.asPredicate())
        .findFirst()
        .ifPresent(
            answer -> {
              throw new IllegalArgumentException("Redis refuses the URL: " + answer);
            });
  }

  /** Sends a command without waiting. Commands reach Redis in the order of the calls. */
  synchronized <R> CompletableFuture<R> send(Function<C, ? extends CompletionStage<R>> command) {
    Link<C> current = link;
    if (current == null) {
      return CompletableFuture.failedFuture(
          new IllegalStateException(closed ? "Redis has been closed" : "Redis is not connected"));
    }
    CompletionStage<R> sent;
    try {
      sent = command.apply(current.connection());
    } catch (RuntimeException e) {
      sent = CompletableFuture.failedFuture(e);
    }
    return watched(current.connection(), sent)
        .thenCombine(current.greeted(), (answer, greeted) -> answer);
  }

  /** Sends a command and waits for its answer, for the timeout at most. */
  <R> R ask(Function<C, ? extends CompletionStage<R>> command) {
    try {
      return send(command).join();
    } catch (CompletionException e) {
      throw new IllegalStateException(describe(e), e);
    }
  }

  void close() {
    closed = true;
    LockSupport.unpark(keeper);
    synchronized (this) {
      link = null;
    }
  }

  private <R> CompletableFuture<R> watched(C connection, CompletionStage<R> sent) {
    return sent.toCompletableFuture()
        .copy()
        .orTimeout(timeout.toMillis(), MILLISECONDS)
        .whenComplete(
            (answer, failure) -> {
              if (failure != null) {
                drop(connection, failure);
              }
            });
  }

  private void keep() {
    while (!closed) {
      try {
        if (isDown()) {
          open(connect.get()).join();
        }
        ask(connection -> connection.async().ping());
        recovered();
        firstFailure.complete(null);
      } catch (RuntimeException | Error e) {
        reportQuietly(e);
      }
      LockSupport.parkNanos(HEARTBEAT.toNanos());
    }
  }

  @SuppressWarnings("EmptyCatch")
  private void reportQuietly(Throwable failure) {
    try {
      firstFailure.complete(failure);
      report(failure);
    } catch (OutOfMemoryError e) {
      // There is no memory to log with, and this thread must live on to reconnect.
    }
  }

  private synchronized boolean isDown() {
    return link == null;
  }

  private synchronized CompletableFuture<?> open(C connection) {
    if (closed) {
      return connection.closeAsync();
    }
    CompletableFuture<?> greeted = watched(connection, greeting.apply(connection));
    if (!greeted.isCompletedExceptionally()) {
      link = new Link<>(connection, greeted);
    }
    return greeted;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // nothing waits for a broken connection to close
  private synchronized void drop(C connection, Throwable failure) {
    if (link != null && link.connection().equals(connection)) {
      link = null;
      report(failure);
      connection.closeAsync();
    } else if (connection.isOpen()) {
      connection.closeAsync();
    }
  }

  private synchronized void report(Throwable failure) {
    if (!reported && !closed) {
      reported = true;
      LOG.warn("No connection to Redis for {}; trying again: {}", purpose, describe(failure));
    }
  }

  private synchronized void recovered() {
    if (reported) {
      reported = false;
      LOG.info("Connected to Redis for {}", purpose);
    }
  }

  private String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return describe(cause);
    }
    return failure instanceof TimeoutException
        ? "Redis did not answer within " + timeout.toMillis() + " ms"
        : String.valueOf(failure.getMessage());
  }
}
