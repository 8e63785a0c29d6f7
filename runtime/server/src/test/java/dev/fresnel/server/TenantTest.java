package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.server.library.Desk;
import dev.fresnel.server.library.LibrarySchema;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Feed;
import dev.fresnel.server.support.Peer;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The authenticator names the tenant, whose name is also the bearer token. */
class TenantTest {
  private static final String NOTICES = "subscription { notices }";

  private final Map<String, Jdbi> databases =
      Map.of("north", database("Ice"), "south", database("Sand"));
  private final Api api =
      LibrarySchema.builder(database("Nobody's"), new Desk())
          .tenantDatabases(databases::get)
          .build();
  private final GraphQLServer server =
      GraphQLServer.builder()
          .port(0)
          .route("/graphql", Route.of(api).withAuthenticator(TenantTest::signIn))
          .start();
  private final Client client = new Client(server.port());

  private static Jdbi database(String title) {
    Jdbi jdbi = Jdbi.create("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    jdbi.useHandle(
        handle -> {
          handle.execute(
              "create table book (book_id serial primary key, title varchar(20) not null)");
          handle.execute("insert into book (title) values (?)", title);
        });
    return jdbi;
  }

  private static Identity signIn(Caller caller) {
    String token = caller.bearerToken();
    return token == null ? Identity.anonymous() : Identity.of(Viewer.of("ann")).withTenant(token);
  }

  private Client of(String tenant) {
    return client.with("Authorization", "Bearer " + tenant);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void queriesAndMutationsUseTheCallersDatabase() {
    String titles = "{ books { data { title } } }";
    of("south").query("mutation { addBook(title: \"Dune\") }");

    assertThat(of("north").query(titles).text()).contains("Ice").doesNotContain("Sand", "Dune");
    assertThat(of("south").query(titles).text()).contains("Sand", "Dune").doesNotContain("Ice");
    assertThat(of("west").query(titles).at("errors.0.extensions.code")).isEqualTo("FORBIDDEN");
    assertThat(client.query(titles).at("errors.0.extensions.code")).isEqualTo("FORBIDDEN");
    try (Peer peer = of("north").socket().init()) {
      assertThat(peer.subscribe("1", titles).next()).contains("Ice");
    }
  }

  @Test
  void eventsReachOnlyTheirTenantOnEachTransport() throws IOException {
    try (Peer north = of("north").socket().init().subscribe("1", NOTICES).sync();
        Feed south = of("south").stream("text/event-stream", NOTICES)) {
      LibrarySchema.noticesTopic(api).forTenant("north").publish("first");
      LibrarySchema.noticesTopic(api).forTenant("south").publish("second");
      LibrarySchema.noticesTopic(api).forTenant("north").publish("third");

      assertThat(north.next()).contains("first");
      assertThat(north.next()).contains("third");
      assertThat(south.event()).contains("second");
    }
  }
}
