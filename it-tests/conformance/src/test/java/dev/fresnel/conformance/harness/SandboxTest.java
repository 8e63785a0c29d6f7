package dev.fresnel.conformance.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The other tests bound statement counts from above, which proves nothing unless they count. */
class SandboxTest {
  @OnEachDatabase
  void recordsEachStatementAndItsRowsButNotTheSetUp(Database database) {
    try (Sandbox sandbox = new Sandbox(database)) {
      sandbox
          .run(
              """
              CREATE TABLE note (
                id SERIAL PRIMARY KEY, body TEXT, "order" UUID, made TIMESTAMP, sent TIMESTAMPTZ,
                due TIME, extra JSONB, raw BYTEA);
              INSERT INTO note (body) VALUES ('a\\b TIMESTAMP'), (NULL);
              CREATE TABLE pair (a INT, b TEXT);
              """)
          .insert("pair", List.of(Arrays.asList(1, null)));
      String sql = "SELECT body FROM note WHERE id < ? ORDER BY id";

      List<String> bodies =
          sandbox.jdbi().withHandle(h -> h.select(sql, 3).mapTo(String.class).list());

      assertThat(bodies).containsExactly("a\\b TIMESTAMP", null);
      assertThat(sandbox.select("SELECT * FROM pair")).containsExactly("1|null");
      assertThat(sandbox.drainStatements())
          .extracting(Executed::sql, Executed::rows)
          .containsExactly(tuple(sql, 2));
      assertThat(sandbox.openConnections()).isZero();
    }
  }

  @Test
  void testsRunInAZoneWithDaylightSaving() {
    assertThat(ZoneId.systemDefault().getRules().getTransitionRules()).isNotEmpty();
  }
}
