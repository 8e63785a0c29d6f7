package dev.fresnel.conformance.keys.strict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

/** PostgreSQL fails a statement that gives an enum or an inet a text that is not valid for it. */
class StrictKeyTypeTest {
  @RegisterExtension
  static final Fixture HOSTING =
      Fixture.of(
          HostingSchema::create,
          """
      CREATE TYPE grade AS ENUM ('gold', 'iron');
      CREATE TABLE tier (tier_id grade PRIMARY KEY);
      CREATE TABLE host (host_id INET PRIMARY KEY);
      CREATE TABLE site (site_id INT PRIMARY KEY, tier_id TEXT, host_id VARCHAR(20));
      INSERT INTO tier VALUES ('gold'), ('iron');
      INSERT INTO host VALUES ('192.0.2.0/24');
      INSERT INTO site VALUES (1, 'gold', '192.0.2.0/24'), (2, 'tin', 'unknown'), (3, 'iron', NULL);
      """);

  @OnEachDatabase(Database.POSTGRES)
  void anInvalidTextFindsNoRow(Client client) {
    client
        .query("{ sites { nodes { tier { tierId siteCount } host { hostId } } } }")
        .hasValues("sites.nodes.tier.tierId", "gold", null, "iron")
        .hasValues("sites.nodes.host.hostId", "192.0.2.0/24", null, null);
    client
        .query("{ site(siteId: 2) { tier { tierId } host { hostId } } }")
        .hasData("{'site': {'tier': null, 'host': null}}");
  }

  @OnEachDatabase(Database.POSTGRES)
  void anEnumIsComparedAsItIsIfAllKeysAreItsMembers(Client client) {
    Answer answer =
        client
            .query("{ sites(first: 1) { nodes { tier { tierId siteCount } } } }")
            .hasValues("sites.nodes.tier.siteCount", 1);
    assertThat(answer.sql()).doesNotContain("AS text) = ANY");
  }
}
