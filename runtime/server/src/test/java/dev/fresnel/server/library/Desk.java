package dev.fresnel.server.library;

import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Fields that show what reached the resolvers, and one whose timing a test controls. */
public final class Desk {
  private final Semaphore arrived = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);
  private final SubmissionPublisher<String> announcements =
      new SubmissionPublisher<>(Runnable::run, 4096);

  @Query
  public static String echo(String text) {
    return text;
  }

  @Query
  public static String filler(int length) {
    return "x".repeat(length);
  }

  @Query
  public static String me(Viewer viewer, @Context Library.@Nullable Branch branch) {
    return (viewer.signedIn() ? viewer.id() : "nobody")
        + (branch == null ? "" : "@" + branch.name());
  }

  @Query
  public static String language(Locale locale) {
    return locale.toLanguageTag();
  }

  @Query
  @SuppressWarnings("DoNotCallSuggester")
  public static @Nullable String broken() {
    throw new ClientException("TORN", "A page is missing");
  }

  /** Answers only after {@code release}. */
  @Query
  public String held() {
    arrived.release();
    try {
      return released.tryAcquire(20, TimeUnit.SECONDS) ? "released" : "forgotten";
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return "interrupted";
    }
  }

  @Mutation
  public boolean release() {
    released.release();
    return true;
  }

  @Mutation
  public static int addBook(Handle handle, String title) {
    return handle.execute("insert into book (title) values (?)", title);
  }

  @Mutation
  public boolean announce(String text) {
    announcements.submit(text);
    return true;
  }

  @Subscription
  public Flow.Publisher<String> announcements() {
    return announcements;
  }

  @Subscription
  public static Flow.Publisher<Integer> countdown(int from) {
    return finite(IntStream.iterate(from, n -> n > 0, n -> n - 1).limit(100).boxed().toList());
  }

  @Subscription
  @Guard
  public static Flow.Publisher<String> welcome(Viewer viewer) {
    return finite(List.of("Welcome, " + viewer.id()));
  }

  /** How many subscriptions to {@code announcements} have not been cancelled. */
  public int listeners() {
    return announcements.getNumberOfSubscribers();
  }

  /** Waits until this many more operations have reached {@code held}. */
  public void awaitHeld(int operations) throws InterruptedException {
    if (!arrived.tryAcquire(operations, 10, TimeUnit.SECONDS)) {
      throw new AssertionError("Too few operations reached the field held");
    }
  }

  private static <T> Flow.Publisher<T> finite(List<T> items) {
    return subscriber -> {
      try (SubmissionPublisher<T> publisher = new SubmissionPublisher<>(Runnable::run, 128)) {
        publisher.subscribe(subscriber);
        items.forEach(publisher::submit);
      }
    };
  }
}
