package dev.fresnel.conformance.connections;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** What a request takes of a pool, a session and the database's time. */
class ConnectionUseTest {

  @OnEachDatabase
  void aPoolWithoutAutoCommitIsNeverAskedForASecondConnection(Database database) {
    try (Sandbox sandbox = new Sandbox(database).run(Diary.TABLE);
        HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(sandbox.url());
      pool.setAutoCommit(false);
      pool.setMaximumPoolSize(2);
      List<Integer> taken = new ArrayList<>();
      Jdbi jdbi =
          Jdbi.create(
              () -> {
                Connection connection = pool.getConnection();
                taken.add(pool.getHikariPoolMXBean().getActiveConnections());
                return connection;
              });

      Client.of(DiarySchema.create(jdbi))
          .execute(Request.of("mutation { createNote(input: {body: \"first\"}) { body } }"))
          .hasNoErrors();

      assertThat(taken).containsOnly(1);
      assertThat(sandbox.select("SELECT body FROM note")).containsExactly("first");
    }
  }

  @OnEachDatabase(POSTGRES)
  void aSnapshotSetsTheLevelOfItsTransactionAndNotOfTheSession(Database database) {
    try (Sandbox sandbox = new Sandbox(database)) {
      sandbox.run(
          """
          CREATE VIEW note AS SELECT 1 AS note_id, current_setting('transaction_isolation') AS body
          UNION ALL SELECT 2, current_setting('default_transaction_isolation')
          """);

      Client.of(DiarySchema.builder(sandbox.jdbi()).snapshotReads(true).build(), sandbox)
          .query("{ notes { body } }")
          .hasValues("notes.body", "repeatable read", "read committed");
    }
  }

  @OnEachDatabase(POSTGRES)
  void noPortionIsFetchedAfterTheDeadline(Database database) {
    try (Sandbox sandbox = new Sandbox(database)) {
      sandbox.run(
          """
          CREATE TABLE page (number INT PRIMARY KEY);
          INSERT INTO page SELECT generate_series(1, 20000);
          ANALYZE page;
          CREATE FUNCTION slowly(n INT) RETURNS TEXT LANGUAGE plpgsql STABLE
            AS 'BEGIN IF n = 1500 THEN PERFORM pg_sleep(0.5); END IF; RETURN n; END';
          CREATE VIEW note AS SELECT number AS note_id, slowly(number) AS body FROM page;
          """);
      Limits limits = Limits.defaults().withDeadline(Duration.ofMillis(500));
      Api api = DiarySchema.builder(sandbox.jdbi()).limits(limits).build();

      Client.of(api, sandbox)
          .execute(Request.of("{ notes { body } }"))
          .hasError("LIMIT_EXCEEDED")
          .readAtMost(2000);
    }
  }
}
