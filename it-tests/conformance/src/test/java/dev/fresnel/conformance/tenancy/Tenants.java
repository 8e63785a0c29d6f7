package dev.fresnel.conformance.tenancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.conformance.streams.Inbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.util.List;

/** Claims that hold for the tenants north and south in every style of tenancy. */
final class Tenants {
  private static final List<String> BOTH = List.of("north", "south");

  private Tenants() {}

  static Request of(String tenant, String query) {
    return Request.of(query).withTenant(tenant);
  }

  /** Each tenant starts with one memo, whose body is the tenant's name. */
  static void assertSeparated(Api api) {
    Client client = Client.of(api);
    for (String tenant : BOTH) {
      client
          .query(of(tenant, "{ tenant first memos { body } }"))
          .hasData("{tenant: '%1$s', first: '%1$s', memos: [{body: '%1$s'}]}".formatted(tenant));
      Inbox parts = Inbox.direct(api, of(tenant, "{ tenant ... @defer { memos { body } } }"), 9);
      parts.next();
      assertThat(parts.next().at("/incremental/0/data/memos/0/body").asString()).isEqualTo(tenant);
      assertThat(api.verifyDatabase(tenant)).isEmpty();
    }
    client.query("{ memos { body } }").hasError("FORBIDDEN").hasMessage("no tenant");
    assertThat(api.ready()).isTrue();
    assertEventsSeparated(api);

    client
        .execute(of("north", "mutation { createMemo(input: {memoId: 7, body: \"a\"}) { body } }"))
        .has("createMemo.body", "'a'");
    client
        .executeOnSchema(
            of("south", "mutation { createMemo(input: {memoId: 8, body: \"b\"}) { body } }"))
        .has("createMemo.body", "'b'");
    client
        .execute(of("south", "mutation { createMemo(input: {memoId: 8, body: \"c\"}) { body } }"))
        .hasError("CONFLICT");
    client
        .execute(of("south", "mutation { deleteMemo(memoId: 7) { body } }"))
        .hasError("NOT_FOUND");
    client
        .query(of("north", "{ first memos { body } }"))
        .hasData("{first: 'a', memos: [{body: 'north'}, {body: 'a'}]}");
    client
        .query(of("south", "{ first memos { body } }"))
        .hasData("{first: 'b', memos: [{body: 'south'}, {body: 'b'}]}");
  }

  private static void assertEventsSeparated(Api api) {
    String query = "subscription { rang { rings heardBy } }";
    List<Inbox> north =
        List.of(
            Inbox.direct(api, of("north", query), 9), Inbox.onSchema(api, of("north", query), 9));
    List<Inbox> south =
        List.of(
            Inbox.direct(api, of("south", query), 9), Inbox.onSchema(api, of("south", query), 9));

    Client.of(api)
        .execute(of("north", "mutation { ring(rings: 1) { heardBy } }"))
        .has("ring.heardBy", "'north'");
    OfficeSchema.rangTopic(api).forTenant("south").publish(new Office.Bell(2));

    north.forEach(
        inbox ->
            assertThat(inbox.next())
                .isEqualTo(Jsons.tree("{data: {rang: {rings: 1, heardBy: 'north'}}}")));
    south.forEach(
        inbox ->
            assertThat(inbox.next())
                .isEqualTo(Jsons.tree("{data: {rang: {rings: 2, heardBy: 'south'}}}")));
    assertThatThrownBy(() -> OfficeSchema.rangTopic(api).publish(new Office.Bell(3)))
        .hasMessageContaining("forTenant");
    assertThat(Inbox.direct(api, Request.of(query), 9).next().toString()).contains("FORBIDDEN");
  }

  static Sandbox sandbox(Database database, String tenant) {
    return new Sandbox(database)
        .run(Office.TABLE + "INSERT INTO memo VALUES (1, '" + tenant + "');");
  }

  /** A pool of one connection, so that whatever stays on it meets the next request. */
  static HikariDataSource poolOfOne(String url, boolean autoCommit) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(1);
    pool.setAutoCommit(autoCommit);
    pool.setConnectionTimeout(5_000);
    return pool;
  }
}
