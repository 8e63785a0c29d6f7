package dev.fresnel.faults.bank;

import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.faults.support.Waiting;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** An application's own resolvers, which go wrong or pause when a test says so. */
public final class Teller {
  private final Semaphore arrived = new Semaphore(0);
  private final Semaphore released = new Semaphore(0);

  public enum Mishap {
    UNCHECKED,
    CHECKED,
    ASSERTION,
    LINKAGE,
    RECURSION,
    FAILED_FUTURE,
    CANCELLED_FUTURE,
    BAD_SQL,
    ALLOCATION,
    ENDLESS_FUTURE
  }

  @Query
  public static CompletionStage<@Nullable String> readThen(Handle handle, Mishap mishap)
      throws IOException {
    handle.select("SELECT COUNT(*) FROM account").mapTo(int.class).one();
    return suffer(handle, mishap);
  }

  @Mutation
  public static CompletionStage<@Nullable String> writeThen(Handle handle, Mishap mishap)
      throws IOException {
    writeHalf(handle);
    return suffer(handle, mishap);
  }

  @Mutation
  public static int writeThenRun(Handle handle, String sql) {
    writeHalf(handle);
    return handle.execute(sql);
  }

  /** Renames an account, and then shrugs off a statement that fails. */
  @Mutation
  public static boolean renameAndTry(Handle handle, int accountId, String name, String sql) {
    handle.execute("UPDATE account SET name = ? WHERE account_id = ?", name, accountId);
    try {
      return handle.execute(sql) > 0;
    } catch (JdbiException e) {
      return false;
    }
  }

  /** Changes two entries, and pauses between them with the first one locked. */
  @Mutation
  public int move(Handle handle, int from, int to, int amount) {
    handle.execute("UPDATE entry SET amount = amount - ? WHERE entry_id = ?", amount, from);
    pause();
    return handle.execute("UPDATE entry SET amount = amount + ? WHERE entry_id = ?", amount, to);
  }

  /** Counts the accounts before and after a pause. */
  @Query
  public int growth(Handle handle) {
    int before = handle.select("SELECT COUNT(*) FROM account").mapTo(int.class).one();
    pause();
    return handle.select("SELECT COUNT(*) FROM account").mapTo(int.class).one() - before;
  }

  @Query
  public static String paper(int length) {
    return "x".repeat(length);
  }

  void awaitPaused(int requests) {
    Waiting.until(requests + " requests have paused", () -> arrived.tryAcquire(requests));
  }

  void resume(int requests) {
    released.release(requests);
  }

  private void pause() {
    arrived.release();
    Waiting.until("the test resumes the request", released::tryAcquire);
  }

  private static void writeHalf(Handle handle) {
    handle.execute("INSERT INTO account (holder, name) VALUES ('ann', 'half')");
  }

  private static CompletionStage<String> suffer(Handle handle, Mishap mishap) throws IOException {
    CompletableFuture<String> future = new CompletableFuture<>();
    switch (mishap) {
      case UNCHECKED -> throw new IllegalStateException("secret");
      case CHECKED -> throw new IOException("secret");
      case ASSERTION -> throw new AssertionError("secret");
      case LINKAGE -> throw new NoClassDefFoundError("secret");
      case RECURSION -> future.complete(Integer.toString(depth(Integer.MAX_VALUE)));
      case FAILED_FUTURE -> future.completeExceptionally(new IOException("secret"));
      case CANCELLED_FUTURE -> future.cancel(false);
      case BAD_SQL -> handle.execute("DELETE FROM secret");
      case ALLOCATION -> future.complete("x".repeat(Integer.MAX_VALUE));
      case ENDLESS_FUTURE -> {}
    }
    return future;
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }
}
