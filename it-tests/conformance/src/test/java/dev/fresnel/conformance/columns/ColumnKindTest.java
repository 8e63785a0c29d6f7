package dev.fresnel.conformance.columns;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class ColumnKindTest {
  @RegisterExtension
  static final Fixture FLEET =
      Fixture.of(
          FleetSchema::create,
          """
          CREATE TABLE ship (
            ship_id INT PRIMARY KEY, status CHAR(1) NOT NULL, rank_code SMALLINT NOT NULL,
            callsign VARCHAR(4) NOT NULL, homepage TEXT, log JSONB, settings JSONB, flag BYTEA);
          [POSTGRES] CREATE TYPE "Hull" AS ENUM ('STEEL', 'ALLOY', 'WOOD');
          [POSTGRES] ALTER TABLE ship ADD hull "Hull" NOT NULL DEFAULT 'WOOD', ADD ports TEXT[], ADD decks INT[];
          [H2] ALTER TABLE ship ADD (
            hull ENUM('STEEL', 'ALLOY', 'WOOD') NOT NULL DEFAULT 'WOOD', ports VARCHAR ARRAY, decks INT ARRAY);
          [MARIADB] ALTER TABLE ship ADD (
            hull ENUM('STEEL', 'ALLOY', 'WOOD') NOT NULL DEFAULT 'WOOD', ports JSON, decks JSON);
          [SQLITE] ALTER TABLE ship ADD hull TEXT NOT NULL DEFAULT 'WOOD';
          [SQLITE] ALTER TABLE ship ADD ports TEXT;
          [SQLITE] ALTER TABLE ship ADD decks TEXT;
          INSERT INTO ship (ship_id, hull, status, rank_code, callsign, homepage) VALUES
            (1, 'STEEL', 'Z', 20, 'MAUD', 'https://example.com/maud'),
            (2, 'ALLOY', 'A', 3, 'FRAM', NULL),
            (3, 'WOOD', 'A', 20, 'GJOA', NULL);
          [H2] UPDATE ship SET log = JSON '[1, 12345678901234567890.123, "é", null]', settings = JSON '{"a": {"b": true}}'
            WHERE ship_id = 1;
          [POSTGRES, MARIADB, SQLITE] UPDATE ship
            SET log = '[1, 12345678901234567890.123, "é", null]', settings = '{"a": {"b": true}}' WHERE ship_id = 1;
          [MYSQL] UPDATE ship SET log = JSON_REPLACE(log, '$[1]', 12345678901234567890.123) WHERE ship_id = 1;
          [POSTGRES, H2] UPDATE ship SET ports = ARRAY['Oslo', 'a,"b"'], decks = ARRAY[3, 1] WHERE ship_id = 1;
          [MARIADB, SQLITE] UPDATE ship SET ports = '["Oslo", "a,\\"b\\""]', decks = '[3, 1]' WHERE ship_id = 1;
          [POSTGRES] UPDATE ship SET flag = '\\x00ff' WHERE ship_id = 1;
          [H2, MARIADB, SQLITE] UPDATE ship SET flag = X'00ff' WHERE ship_id = 1;
          CREATE VIEW sailing_ship AS SELECT ship_id, callsign FROM ship WHERE status = 'A';
          """);

  private static void keeps(Client client, String arguments, Object... ids) {
    client
        .query("{ ships(" + arguments + ") { nodes { shipId } } }")
        .hasValues("ships.nodes.shipId", ids);
  }

  @OnEachDatabase
  void nativeAndCodedEnumsAreReadAndFilteredByTheirNames(Client client) {
    client
        .query("{ ship(shipId: 1) { hull status rank } }")
        .hasData("{ship: {hull: 'STEEL', status: 'DOCKED', rank: 'LOW'}}");
    keeps(client, "where: {hull: {equal: ALLOY}}", 2);
    keeps(client, "where: {hull: {notIn: [ALLOY, WOOD]}}", 1);
    keeps(client, "where: {status: {in: [SAILING]}, rank: {notEqual: HIGH}}", 3);
    keeps(client, "where: {rank: {in: [LOW]}}", 1, 3);
  }

  @OnEachDatabase
  void codedEnumsSortByWhatIsStored(Client client) {
    keeps(client, "order: [{status: asc}]", 2, 3, 1);
    keeps(client, "order: [{rank: asc}]", 2, 1, 3);
  }

  @OnEachDatabase
  void cursorsWalkANativeEnumInTheOrderOfItsSort(Client client) {
    String query =
        "query($c: String) { ships(order: [{hull: asc}], after: $c) { nodes { hull } edges { cursor"
            + " } } }";
    Answer all = client.query(query);
    List<String> hulls = all.values("ships.nodes.hull");

    assertThat(hulls).hasSize(3);
    for (int i = 0; i < 3; i++) {
      client
          .query(query, "{c: " + all.at("ships.edges." + i + ".cursor") + "}")
          .hasValues("ships.nodes.hull", hulls.subList(i + 1, 3).toArray());
    }
  }

  @OnEachDatabase
  void aStoredValueThatIsNoConstantIsAServerError(Database database) {
    Client client = FLEET.fresh(database);
    client.sandbox().run("UPDATE ship SET status = 'Q' WHERE ship_id = 1");

    client
        .query("{ ship(shipId: 1) { status } }")
        .hasPartialData("{ship: null}")
        .hasError("INTERNAL_SERVER_ERROR");
  }

  @OnEachDatabase
  void jsonArraysAndBytesAreReadAsValues(Client client) {
    client
        .query("{ ships(first: 2) { nodes { settings ports decks flag } } }")
        .has(
            "ships.nodes",
            """
            [{settings: {a: {b: true}}, ports: ['Oslo', 'a,"b"'], decks: [3, 1], flag: 'AP8='},
             {settings: null, ports: null, decks: null, flag: null}]\
            """);
    assertThat(client.query("{ ship(shipId: 1) { log } }").json())
        .contains("\"log\":[1,12345678901234567890.123,\"é\",null]");
  }

  @OnEachDatabase
  void jsonArraysAndBytesAreFilteredOnlyByNullness(Client client) {
    keeps(
        client,
        "where: {log: {isNotNull: yes}, ports: {isNotNull: yes}, flag: {isNotNull: yes}}",
        1);
    client
        .query("{ ships(where: {flag: {equal: \"AP8=\"}}) { totalCount } }")
        .wasRefused("BAD_USER_INPUT");
    client.query("{ ships(order: [{log: asc}]) { totalCount } }").wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void theUsersScalarsAreReadFilteredAndSorted(Client client) {
    client
        .query("{ ship(shipId: 1) { callsign homepage } }")
        .hasData("{ship: {callsign: 'MAUD', homepage: 'https://example.com/maud'}}");
    keeps(client, "where: {callsign: {in: [\"FRAM\", \"GJOA\"]}}", 2, 3);
    keeps(client, "where: {homepage: {equal: \"https://example.com/maud\"}}", 1);
    keeps(client, "order: [{callsign: asc}]", 2, 3, 1);
  }

  @OnEachDatabase(H2)
  void aScalarRefusesAValueInItsOwnWords(Client client) {
    client
        .query("{ ships(where: {callsign: {equal: \"X\"}}) { totalCount } }")
        .hasError("BAD_USER_INPUT")
        .hasMessage("A callsign has four letters");
    client
        .query("{ __type(name: \"Url\") { specifiedByURL } }")
        .hasValues("__type.specifiedByURL", "https://www.rfc-editor.org/rfc/rfc3986");
  }

  @OnEachDatabase
  void aViewServesAsATable(Client client) {
    client
        .query(
            "{ voyagers(where: {ship: {where: {rank: {equal: LOW}}}}) { callsign ship { hull } } }")
        .hasData("{voyagers: [{callsign: 'GJOA', ship: {hull: 'WOOD'}}]}");
  }

  @OnEachDatabase
  void allTheseColumnsPassVerification(Client client) {
    assertThat(client.api().verifyDatabase()).isEmpty();
  }
}
