package dev.fresnel.conformance.tenancy;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.tenancy.Tenants.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.conformance.harness.Servers;
import dev.fresnel.conformance.streams.Inbox;
import dev.fresnel.redis.Redis;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.TenantSetup;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class TenancyTest {
  @OnEachDatabase
  void eachTenantMayHaveADatabaseAndAReplica(Database database) {
    try (Sandbox north = Tenants.sandbox(database, "north");
        Sandbox south = Tenants.sandbox(database, "south");
        Sandbox copy = Tenants.sandbox(database, "copy")) {
      Map<String, Jdbi> databases = Map.of("north", north.jdbi(), "south", south.jdbi());
      Api.Builder builder = OfficeSchema.builder(copy.jdbi()).tenantDatabases(databases::get);
      Tenants.assertSeparated(builder.build());

      Client client = Client.of(builder.tenantReplicas(Map.of("north", copy.jdbi())::get).build());
      client.query(of("north", "{ first }")).has("first", "'copy'");
      client.query(of("south", "{ first }")).has("first", "'b'");
      client.query(of("west", "{ first }")).hasError("FORBIDDEN");
      client
          .execute(of("north", "mutation { ring(rings: 1) { heardBy } }"))
          .has("ring.heardBy", "'a'");
    }
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void eachTenantMayHaveASchemaWithItsOwnSpellings(Database database) {
    for (int variant = 0; variant < 4; variant++) {
      try (Sandbox home = new Sandbox(database);
          HikariDataSource pool = Tenants.poolOfOne(home.url(), variant % 2 == 0)) {
        String prefix = "T" + UUID.randomUUID().toString().substring(0, 8) + " ";
        try {
          home.run(
              """
              CREATE SCHEMA "@north";
              CREATE SCHEMA "@south";
              CREATE TABLE "@north".memo (memo_id INT PRIMARY KEY, body VARCHAR(40) NOT NULL);
              CREATE TABLE "@south".memo ("Memo_Id" INT PRIMARY KEY, body VARCHAR(40) NOT NULL);
              INSERT INTO "@north".memo VALUES (1, 'north');
              INSERT INTO "@south".memo VALUES (1, 'south');
              """
                  .replace("@", prefix));
          Jdbi jdbi = Jdbi.create(pool);
          Tenants.assertSeparated(
              OfficeSchema.builder(jdbi)
                  .snapshotReads(variant >= 2)
                  .tenantSetup(TenantSetup.schema(tenant -> prefix + tenant))
                  .build());

          assertThatThrownBy(() -> jdbi.withHandle(Office.Fields::first))
              .hasMessageContaining("memo");
        } finally {
          String cascade = database.isMySqlFamily() ? "" : " CASCADE";
          home.run(
              "DROP SCHEMA \"@north\"#;\nDROP SCHEMA \"@south\"#;"
                  .replace("@", prefix)
                  .replace("#", cascade));
        }
      }
    }
  }

  @OnEachDatabase(H2)
  void aDataSourceMayRouteByAThreadLocal(Database database) {
    try (Sandbox north = Tenants.sandbox(database, "north");
        Sandbox south = Tenants.sandbox(database, "south")) {
      ThreadLocal<String> current = new ThreadLocal<>();
      Jdbi routing =
          Jdbi.create(
              () -> ("south".equals(current.get()) ? south : north).dataSource().getConnection());
      List<String> changed = new ArrayList<>();

      Tenants.assertSeparated(
          OfficeSchema.builder(routing)
              .tenantScope(
                  tenant -> {
                    current.set(tenant);
                    return current::remove;
                  })
              .onChange(Office.Memo.class, change -> changed.add(change.tenant()))
              .build());

      assertThat(current.get()).isNull();
      assertThat(changed).containsExactly("north", "south");
    }
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void aConnectionThatCannotBeRestoredIsNotUsedAgain(Database database) {
    try (Sandbox sandbox = Tenants.sandbox(database, "north");
        HikariDataSource pool = Tenants.poolOfOne(sandbox.url(), true)) {
      List<Connection> used = new ArrayList<>();
      TenantSetup setup =
          (handle, tenant) -> {
            used.add(handle.getConnection().unwrap(Connection.class));
            return () -> {
              throw new SQLException("cannot restore");
            };
          };
      Api api = OfficeSchema.builder(Jdbi.create(pool)).tenantSetup(setup).build();

      Client.of(api).execute(of("north", "{ first }")).has("first", "'north'");

      assertThat(used)
          .singleElement()
          .satisfies(connection -> assertThat(connection.isClosed()).isTrue());
    }
  }

  @OnEachDatabase(H2)
  void aSetupThatFailsLetsNoStatementRun(Database database) {
    try (Sandbox sandbox = Tenants.sandbox(database, "north")) {
      TenantSetup setup =
          (handle, tenant) -> {
            throw new ClientException(ErrorCode.FORBIDDEN, "Suspended");
          };
      Client client =
          Client.of(OfficeSchema.builder(sandbox.jdbi()).tenantSetup(setup).build(), sandbox);

      client.query(of("north", "{ memos { body } }")).hasError("FORBIDDEN").tookAtMost(0);
      client
          .query(of("north", "mutation { deleteMemo(memoId: 1) { body } }"))
          .hasError("FORBIDDEN")
          .tookAtMost(0);
    }
  }

  @OnEachDatabase(H2)
  void aWriteClearsItsTenantsValuesAndOneWithoutATenantClearsAll(Database database) {
    try (Sandbox sandbox = Tenants.sandbox(database, "old")) {
      Client client = Client.of(OfficeSchema.create(sandbox.jdbi()));
      client.query(of("south", "{ first }")).has("first", "'old'");

      client
          .execute(
              of("north", "mutation { updateMemo(memoId: 1, input: {body: \"new\"}) { body } }"))
          .hasNoErrors();
      client.query(of("south", "{ first }")).has("first", "'old'");

      client
          .execute(
              Request.of("mutation { updateMemo(memoId: 1, input: {body: \"all\"}) { body } }"))
          .hasNoErrors();
      client.query(of("south", "{ first }")).has("first", "'all'");
    }
  }

  @OnEachDatabase(H2)
  void eventsCrossRedisToTheirOwnTenant(Database database) {
    Redis.Builder server =
        Redis.builder(Servers.url("FRESNEL_REDIS_URL")).prefix(UUID.randomUUID() + ":");
    try (Sandbox sandbox = Tenants.sandbox(database, "x");
        Redis one = server.connect();
        Redis two = server.connect()) {
      Api sender = OfficeSchema.builder(sandbox.jdbi()).broker(one.broker()).build();
      Api receiver = OfficeSchema.builder(sandbox.jdbi()).broker(two.broker()).build();
      String query = "subscription { rang { rings } }";
      Inbox north = Inbox.direct(receiver, of("north", query), 9);
      Inbox nobody = Inbox.direct(receiver, Request.of(query), 9);

      OfficeSchema.rangTopic(sender).forTenant("south").publish(new Office.Bell(1));
      OfficeSchema.rangTopic(sender).forTenant("north").publish(new Office.Bell(2));
      OfficeSchema.rangTopic(sender).publish(new Office.Bell(4));

      assertThat(north.next().at("/data/rang/rings").asInt()).isEqualTo(2);
      assertThat(nobody.next().at("/data/rang/rings").asInt()).isEqualTo(4);
    }
  }

  @Test
  void aTenantsNameIsChecked() {
    for (String name : List.of("", "a\0b", "\uD800", "x".repeat(256))) {
      assertThatThrownBy(() -> Request.of("").withTenant(name))
          .hasMessageContaining("tenant's name");
    }
  }
}
