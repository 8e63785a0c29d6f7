package dev.fresnel.conformance.access.policies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.RegisterExtension;

class PolicyTest {
  @RegisterExtension
  static final Fixture NETWORK =
      Fixture.of(
          jdbi -> NetworkSchema.create(jdbi, new Network.Bans(Set.of("eve"))),
          """
          CREATE TABLE profile (profile_id VARCHAR(10) PRIMARY KEY, open BOOLEAN NOT NULL, email VARCHAR(20));
          CREATE TABLE website (website_id INT PRIMARY KEY, profile_id VARCHAR(10) NOT NULL,
            url VARCHAR(20) NOT NULL);
          CREATE TABLE friendship (profile_id VARCHAR(10), friend_id VARCHAR(10),
            PRIMARY KEY (profile_id, friend_id));
          CREATE TABLE wallet (profile_id VARCHAR(10) PRIMARY KEY, coins INT, debts INT);
          INSERT INTO profile VALUES ('ann', TRUE, 'ann@a.test'), ('bo', FALSE, 'bo@b.test');
          INSERT INTO website VALUES (1, 'ann', 'a.test'), (2, 'bo', 'b.test');
          INSERT INTO friendship VALUES ('bo', 'cy');
          INSERT INTO wallet VALUES ('ann', 5, 1), ('bo', 7, 2);
          """);

  @OnEachDatabase
  void privateLinksAreForTheOwnerFriendsAndAdministrators(Client client) {
    String query = "{ profiles { links { url } linkCount } }";
    for (Viewer allowed : List.of(Viewer.of("bo"), Viewer.of("cy"), Viewer.of("zed", "ADMIN"))) {
      client
          .as(allowed)
          .query(query)
          .hasValues("profiles.links.url", "a.test", "b.test")
          .hasValues("profiles.linkCount", 1, 1)
          .tookAtMost(5);
    }
    for (Viewer denied : List.of(Viewer.of("ann"), Viewer.anonymous())) {
      client
          .as(denied)
          .query(query)
          .hasData(
              "{profiles: [{links: [{url: 'a.test'}], linkCount: 1}, {links: null, linkCount:"
                  + " null}]}")
          .tookAtMost(5);
    }
  }

  @OnEachDatabase
  void aDeniedFieldIsAnErrorOnEveryPathToIt(Client client) {
    client
        .as(Viewer.of("bo"))
        .query("{ websites { profile { email } } }")
        .hasPartialData("{websites: [{profile: {email: null}}, {profile: {email: 'bo@b.test'}}]}")
        .hasErrors("FORBIDDEN at websites.0.profile.email")
        .tookAtMost(2);
    client
        .query("{ profiles { email } }")
        .hasErrors("UNAUTHENTICATED at profiles.0.email", "UNAUTHENTICATED at profiles.1.email");
  }

  @OnEachDatabase(Database.H2)
  void aProtectedFieldIsInNoFilterOrSort(Client client) {
    for (String field :
        List.of(
            "profiles(where: {email: {startsWith: \"b\"}})",
            "profiles(where: {links: {exists: true}})",
            "profiles(where: {linkCount: {equal: 1}})",
            "profiles(order: [{email: asc}])",
            "profiles(order: [{linkCount: asc}])",
            "websites(where: {profile: {where: {email: {isNull: yes}}}})",
            "websites(order: [{profile: {email: asc}}])")) {
      client
          .as(Viewer.of("bo", "ADMIN"))
          .query("{ " + field + " { __typename } }")
          .wasRefused("BAD_USER_INPUT");
    }
  }

  @OnEachDatabase(Database.H2)
  void aPolicySeesTheArgumentsOfEachAlias(Client client) {
    String query =
        "{ profiles(where: {open: {equal: true}}) { small: photo(width: 100) large: photo(width:"
            + " 101) } }";
    client
        .as(Viewer.of("cy"))
        .query(query)
        .hasPartialData("{profiles: [{small: 'ann100', large: null}]}")
        .hasErrors("FORBIDDEN at profiles.0.large");
    client.as(Viewer.of("cy", "PRO")).query(query).hasValues("profiles.large", "ann101");
  }

  @OnEachDatabase(Database.H2)
  void aPolicyThatThrowsDeniesThatRowAndHidesWhy(Client client) {
    Answer answer =
        client
            .as(Viewer.of("bo"))
            .query("{ profiles { banner } }")
            .hasPartialData("{profiles: [{banner: 'banner'}, {banner: null}]}")
            .hasErrors("FORBIDDEN at profiles.1.banner");
    assertThat(answer.json()).contains("errorId").doesNotContain("hunter2");
  }

  @OnEachDatabase
  void aTypesPolicyHoldsForEachOfItsFields(Client client) {
    client
        .as(Viewer.of("ann"))
        .query("{ wallets { coins debts } }")
        .hasPartialData("{wallets: [{coins: 5, debts: 1}, {coins: null, debts: null}]}")
        .hasErrors("FORBIDDEN at wallets.1.coins", "FORBIDDEN at wallets.1.debts")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aMutationsPolicyIsAskedBeforeItRuns(Database database) {
    Client client = NETWORK.fresh(database);
    client
        .as(Viewer.of("eve"))
        .query("mutation { unlink }")
        .hasErrors("FORBIDDEN at unlink")
        .tookAtMost(0);
    client.as(Viewer.of("ann")).execute(Request.of("mutation { unlink }")).hasData("{unlink: 2}");
  }
}
