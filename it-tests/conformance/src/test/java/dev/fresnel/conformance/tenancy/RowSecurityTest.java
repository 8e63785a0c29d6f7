package dev.fresnel.conformance.tenancy;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static dev.fresnel.conformance.tenancy.Tenants.of;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.HostTransactions;
import dev.fresnel.runtime.TenantSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowSecurityTest {
  private static final TenantSetup SETUP = TenantSetup.rowSecurity("app.tenant");
  private static final String ROWS =
      "DELETE FROM memo;\nINSERT INTO memo VALUES (1, 'north', 'north'), (2, 'south', 'south');";

  private Sandbox sandbox;
  private String role;
  private String url;

  @BeforeEach
  void createTableAndRole() {
    sandbox = new Sandbox(POSTGRES);
    role = sandbox.select("SELECT current_schema()").get(0);
    sandbox.run(
        """
        CREATE ROLE @ LOGIN PASSWORD '@';
        CREATE TABLE memo (memo_id INT PRIMARY KEY, body TEXT NOT NULL, tenant TEXT DEFAULT current_setting('app.tenant'));
        ALTER TABLE memo ENABLE ROW LEVEL SECURITY;
        CREATE POLICY own ON memo USING (tenant = current_setting('app.tenant', true));
        GRANT USAGE ON SCHEMA @ TO @;
        GRANT ALL ON memo TO @;
        """
                .replace("@", role)
            + ROWS);
    url = sandbox.url().replaceFirst("\\?.*", "?user=" + role + "&password=" + role);
  }

  @AfterEach
  void dropThem() {
    if (sandbox != null) {
      sandbox.run("DROP OWNED BY " + role + ";\nDROP ROLE " + role + ";").close();
    }
  }

  private static String setting(Handle handle) {
    return handle
        .select("SELECT COALESCE(current_setting('app.tenant', true), '')")
        .mapTo(String.class)
        .one();
  }

  private void assertSeparatedAt(String address) {
    for (int variant = 0; variant < 4; variant++) {
      sandbox.run(ROWS);
      try (HikariDataSource pool = Tenants.poolOfOne(address, variant % 2 == 0)) {
        Jdbi jdbi = Jdbi.create(pool);
        Tenants.assertSeparated(
            OfficeSchema.builder(jdbi).tenantSetup(SETUP).snapshotReads(variant >= 2).build());
        assertThat(jdbi.withHandle(RowSecurityTest::setting)).isEmpty();
      }
    }
  }

  @Test
  void policiesSeparateTenants() {
    assertSeparatedAt(url);
  }

  @Test
  void policiesSeparateTenantsThroughPgBouncer(@TempDir Path directory) throws Exception {
    try (PgBouncer bouncer = new PgBouncer(url, role, directory)) {
      assertSeparatedAt(bouncer.url());

      Client client =
          Client.of(OfficeSchema.builder(Jdbi.create(bouncer.url())).tenantSetup(SETUP).build());
      IntStream.range(0, 40)
          .parallel()
          .mapToObj(i -> i % 2 == 0 ? "north" : "south")
          .forEach(
              tenant ->
                  client
                      .query(of(tenant, "{ memos { body } }"))
                      .has("memos.0.body", "'" + tenant + "'"));
    }
  }

  @Test
  void aFailedStatementDoesNotFailTheOtherFields() {
    Client.of(OfficeSchema.builder(Jdbi.create(url)).tenantSetup(SETUP).build())
        .query(of("north", "{ broken memos { body } }"))
        .hasErrors("INTERNAL_SERVER_ERROR at broken")
        .hasPartialData("{broken: null, memos: [{body: 'north'}]}");
  }

  @Test
  void aHostsTransactionGetsItsOwnSettingBack() {
    Jdbi jdbi = Jdbi.create(url);
    Client client = Client.of(OfficeSchema.builder(jdbi).tenantSetup(SETUP).build());

    jdbi.useTransaction(
        handle -> {
          handle.execute("SET LOCAL app.tenant = 'south'");
          client
              .execute(of("north", "mutation { deleteMemo(memoId: 1) { body } }"))
              .has("deleteMemo.body", "'north'");
          assertThat(setting(handle)).isEqualTo("south");
          handle.rollback();
        });

    assertThat(sandbox.select("SELECT COUNT(*) FROM memo")).containsExactly("2");
  }

  @Test
  void aTransactionThatTheHostBeginsKeepsTheTenantUntilItsCommit() {
    Jdbi jdbi = Jdbi.create(url);
    List<String> atCommit = new ArrayList<>();
    HostTransactions host =
        new HostTransactions() {
          private boolean active;

          @Override
          public boolean active() {
            return active;
          }

          @Override
          public void inNew(Runnable work) {
            active = true;
            try {
              jdbi.useTransaction(
                  handle -> {
                    work.run();
                    atCommit.add(setting(handle));
                  });
            } finally {
              active = false;
            }
          }

          @Override
          public void afterCommit(Runnable action) {
            jdbi.useHandle(handle -> handle.afterCommit(action));
          }
        };

    Tenants.assertSeparated(
        OfficeSchema.builder(jdbi).tenantSetup(SETUP).hostTransactions(host).build());

    assertThat(atCommit).containsExactly("north", "north", "south");
  }

  @Test
  void whatPoliciesOrPrivilegesRefuseIsForbidden() {
    Client client = Client.of(OfficeSchema.builder(Jdbi.create(url)).tenantSetup(SETUP).build());
    sandbox.run(
        """
        CREATE POLICY polite ON memo AS RESTRICTIVE WITH CHECK (body <> 'rude');
        CREATE POLICY shy ON memo AS RESTRICTIVE FOR SELECT USING (body <> 'hidden');
        """);
    for (String body : List.of("rude", "hidden")) {
      client
          .query(
              of(
                  "north",
                  "mutation { createMemo(input: {memoId: 9, body: \"" + body + "\"}) { body } }"))
          .hasError("FORBIDDEN");
      client
          .query(
              of(
                  "north",
                  "mutation { updateMemo(memoId: 1, input: {body: \"" + body + "\"}) { body } }"))
          .hasError("FORBIDDEN");
    }
    assertThat(sandbox.select("SELECT body FROM memo ORDER BY 1"))
        .containsExactly("north", "south");

    sandbox.run("REVOKE ALL ON memo FROM " + role);
    client.query(of("north", "{ memos { body } }")).hasError("FORBIDDEN");
    client.query(of("north", "{ first }")).hasError("FORBIDDEN");
  }

  @OnEachDatabase({POSTGRES, SQLITE})
  void anUpdateThatTheDatabaseDropsIsNoSuccess(Database database) {
    try (Sandbox other = Tenants.sandbox(database, "north")) {
      other.run(
          """
          [POSTGRES] CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
          [POSTGRES] CREATE TRIGGER skip BEFORE UPDATE ON memo FOR EACH ROW EXECUTE FUNCTION skip();
          [SQLITE] CREATE TRIGGER skip BEFORE UPDATE ON memo BEGIN SELECT RAISE(IGNORE); END;
          """);
      Client client = Client.of(OfficeSchema.create(other.jdbi()));

      client
          .query("mutation { updateMemo(memoId: 1, input: {body: \"new\"}) { body } }")
          .hasError("CONFLICT");
      client
          .query("mutation { updateMemo(memoId: 1, input: {body: \"north\"}) { body } }")
          .hasNoErrors();
    }
  }
}
