package dev.fresnel.faults.bank;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.faults.support.Front;
import dev.fresnel.faults.support.Reply;
import dev.fresnel.faults.support.Waiting;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import org.jdbi.v3.core.Jdbi;

/** The bank's API over a pool. Its one connection makes a leak stop the next request. */
final class Branch implements AutoCloseable {
  static final Viewer ANN = Viewer.of("ann");
  static final String READ = "{ accounts(first: 1) { totalCount nodes { entries { amount } } } }";

  final HikariDataSource pool = new HikariDataSource();
  final Jdbi jdbi = Jdbi.create(pool);
  final Teller teller = new Teller();
  final Api api = builder().build();

  Branch(String url) {
    this(url, unused -> {});
  }

  Branch(String url, Consumer<HikariDataSource> settings) {
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(1);
    pool.setInitializationFailTimeout(Waiting.PATIENCE.toMillis());
    settings.accept(pool);
    jdbi.open().close();
    // The pool has made its own timeout that of every login in this JVM.
    DriverManager.setLoginTimeout(0);
    Waiting.until(
        "the pool is full",
        () -> pool.getHikariPoolMXBean().getIdleConnections() == pool.getMaximumPoolSize());
  }

  Api.Builder builder() {
    return BankSchema.builder(jdbi, teller);
  }

  /** Another API over the same pool, for a request that is meant to run out of time. */
  Api hurried() {
    return builder().limits(Limits.defaults().withDeadline(Duration.ofMillis(400))).build();
  }

  static Request request(String query) {
    return Request.of(query).withViewer(ANN);
  }

  Reply send(String query) {
    return Front.EXECUTE.send(api, request(query));
  }

  /** Nothing is held, and a read and a write work. */
  void isSound() {
    assertThat(pool.getHikariPoolMXBean().getActiveConnections()).as("taken connections").isZero();
    assertThat(jdbi.getHandleScope().get()).as("this thread's handle").isNull();
    assertThat(send(Bank.opening("next")).at("/createAccount/accountId").asString()).isNotEmpty();
    assertThat(send(READ).at("/accounts/nodes/0/entries")).hasSize(2);
  }

  /** Fails if a thread is still at work for Fresnel, other than the one that keeps deadlines. */
  @Override
  public void close() {
    try (pool) {
      awaitRest();
    }
  }

  static void awaitRest() {
    Waiting.until(
        "no thread runs Fresnel's code",
        () -> Thread.getAllStackTraces().entrySet().stream().noneMatch(Branch::busy));
  }

  private static boolean busy(Map.Entry<Thread, StackTraceElement[]> thread) {
    return !thread.getKey().getName().equals("fresnel-deadlines")
        && Arrays.stream(thread.getValue())
            .anyMatch(frame -> frame.getClassName().matches("dev\\.fresnel\\.(runtime|server).*"));
  }
}
