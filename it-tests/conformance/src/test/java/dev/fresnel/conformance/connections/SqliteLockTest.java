package dev.fresnel.conformance.connections;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.HostTransactions;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** SQLite's one write lock, under each of the driver's {@code transaction_mode}s. */
class SqliteLockTest {
  private static final List<String> MODES = List.of("DEFERRED", "IMMEDIATE");
  private static final String BODIES = "SELECT body FROM note ORDER BY note_id";

  private static Sandbox diary() {
    return new Sandbox(Database.SQLITE).run("PRAGMA journal_mode = WAL").run(Diary.TABLE);
  }

  private static HikariDataSource pool(Sandbox sandbox, int size, String settings) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(sandbox.url() + settings);
    pool.setMaximumPoolSize(size);
    return pool;
  }

  private static Answer create(Client client, String body) {
    return client.execute(
        Request.of("mutation { createNote(input: {body: \"" + body + "\"}) { body } }"));
  }

  @Test
  void aWriteThatMeetsTheLockLeavesItsConnectionSound() {
    for (String mode : MODES) {
      try (Sandbox sandbox = diary();
          HikariDataSource pool = pool(sandbox, 1, "&busy_timeout=1&transaction_mode=" + mode);
          Handle rival = Jdbi.open(sandbox.url())) {
        Client client =
            Client.of(DiarySchema.builder(Jdbi.create(pool)).snapshotReads(true).build());
        rival.execute("BEGIN IMMEDIATE");

        create(client, "locked out").hasError("CONFLICT");
        rival.execute("ROLLBACK");
        client.query("{ notes { body } }").hasData("{notes: []}");
        client
            .query("mutation { jot(body: \"undone\", fail: true) }")
            .hasError("INTERNAL_SERVER_ERROR");
        client.execute(Request.of("mutation { jot(body: \"own\", fail: false) }")).hasNoErrors();
        create(client, "let in").hasNoErrors();
        assertThat(sandbox.select(BODIES)).containsExactly("own", "after own", "let in");
      }
    }
  }

  @Test
  void codeThatRollsBackByItselfLeavesItsConnectionSound() {
    for (String mode : MODES) {
      try (Sandbox sandbox = diary();
          HikariDataSource pool = pool(sandbox, 1, "&transaction_mode=" + mode)) {
        Client client = Client.of(DiarySchema.create(Jdbi.create(pool)));

        client.execute(Request.of("mutation { scribble }")).hasNoErrors();
        create(client, "kept").hasNoErrors();

        assertThat(sandbox.select(BODIES)).containsExactly("kept");
      }
    }
  }

  @Test
  void racingWritesAreStoredOnceIfAcknowledgedAndOtherwiseNotAtAll() {
    try (Sandbox sandbox = diary();
        HikariDataSource pool = pool(sandbox, 4, "&busy_timeout=3&transaction_mode=IMMEDIATE")) {
      Client client = Client.of(DiarySchema.create(Jdbi.create(pool)));
      List<Answer> answers = new ArrayList<>();
      IntStream.range(0, 4)
          .mapToObj(
              writer ->
                  CompletableFuture.supplyAsync(
                      () ->
                          IntStream.range(0, 60)
                              .mapToObj(i -> create(client, writer + "-" + i))
                              .toList(),
                      work -> new Thread(work).start()))
          .toList()
          .forEach(writer -> answers.addAll(writer.join()));

      List<String> acknowledged = new ArrayList<>();
      for (Answer answer : answers) {
        if (answer.errors().isEmpty()) {
          acknowledged.addAll(answer.values("createNote.body"));
        } else {
          answer.hasError("CONFLICT");
        }
      }
      assertThat(sandbox.select(BODIES))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(acknowledged);
    }
  }

  @Test
  void aCommitThatAReaderHoldsUpIsNotTakenForDone() {
    try (Sandbox sandbox =
            new Sandbox(Database.SQLITE).run("PRAGMA journal_mode = DELETE").run(Diary.TABLE);
        HikariDataSource pool = pool(sandbox, 1, "&busy_timeout=1");
        Handle reader = Jdbi.open(sandbox.url())) {
      Client client = Client.of(DiarySchema.create(Jdbi.create(pool)));
      reader.execute("BEGIN");
      assertThat(reader.select(BODIES).mapTo(String.class).list()).isEmpty();

      create(client, "held up").hasError("CONFLICT");

      reader.execute("ROLLBACK");
      create(client, "let in").hasNoErrors();
      assertThat(sandbox.select(BODIES)).containsExactly("let in");
    }
  }

  @Test
  void theDeadlineEndsTheAttempts() {
    try (Sandbox sandbox = diary();
        HikariDataSource pool = pool(sandbox, 1, "&busy_timeout=100");
        Handle rival = Jdbi.open(sandbox.url())) {
      Limits limits = Limits.defaults().withDeadline(Duration.ofMillis(250));
      rival.execute("BEGIN IMMEDIATE");

      create(Client.of(DiarySchema.builder(Jdbi.create(pool)).limits(limits).build()), "late")
          .hasError("LIMIT_EXCEEDED");
    }
  }

  /** The host is one that commits through the driver, which then begins anew and meets the lock. */
  @Test
  void aWriteIsNotRepeatedWhenTheHostsCommitMeetsTheLock() throws SQLException {
    try (Sandbox sandbox = diary();
        Connection connection = DriverManager.getConnection(sandbox.url() + "&busy_timeout=1");
        Handle rival = Jdbi.open(sandbox.url())) {
      Jdbi jdbi = Jdbi.create(connection);
      HostTransactions host =
          new HostTransactions() {
            private boolean active;

            @Override
            public boolean active() {
              return active;
            }

            @Override
            public void inNew(Runnable work) {
              try (Handle handle = jdbi.open()) {
                handle.execute("BEGIN");
                active = true;
                work.run();
                handle.execute("COMMIT");
                rival.execute("BEGIN IMMEDIATE");
                try {
                  handle.execute("BEGIN IMMEDIATE");
                } finally {
                  rival.execute("ROLLBACK");
                  active = false;
                }
              }
            }

            @Override
            public void afterCommit(Runnable action) {
              action.run();
            }
          };

      create(Client.of(DiarySchema.builder(jdbi).hostTransactions(host).build()), "once")
          .hasError("INTERNAL_SERVER_ERROR");

      assertThat(sandbox.select(BODIES)).containsExactly("once");
    }
  }
}
