package dev.fresnel.conformance.polymorphism.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class UnlikeTablesTest {
  @RegisterExtension
  static final Fixture MUSEUM =
      Fixture.of(
          MuseumSchema::create,
          """
      CREATE TABLE coin (coin_id VARCHAR(5) PRIMARY KEY, name VARCHAR(10) NOT NULL,
        era VARCHAR(1) NOT NULL, worth INT NOT NULL, acquired TIMESTAMP NOT NULL);
      CREATE TABLE fossil (fossil_id VARCHAR(9) PRIMARY KEY, name VARCHAR(20) NOT NULL,
        era CHAR(1) NOT NULL, worth DECIMAL(8, 1), acquired TIMESTAMP NOT NULL);
      CREATE TABLE vase (vase_id VARCHAR(5) PRIMARY KEY, name TEXT NOT NULL, era VARCHAR(1) NOT NULL,
        worth DECIMAL(8, 3), acquired TIMESTAMP NOT NULL, notes JSONB NOT NULL, photo BYTEA NOT NULL,
        dusted TIME NOT NULL, height DOUBLE PRECISION NOT NULL, cracked BOOLEAN NOT NULL);
      [POSTGRES] CREATE TYPE era AS ENUM ('A', 'M');
      [POSTGRES] ALTER TABLE vase ALTER era TYPE era USING era::era;
      [POSTGRES] ALTER TABLE coin ALTER name TYPE VARCHAR(10) COLLATE "C";
      [POSTGRES] ALTER TABLE fossil ALTER name TYPE VARCHAR(20) COLLATE "POSIX";
      [MARIADB] ALTER TABLE vase MODIFY era ENUM('A', 'M') NOT NULL;
      [MARIADB] ALTER TABLE coin MODIFY name VARCHAR(10) COLLATE utf8mb4_unicode_ci NOT NULL;
      [MARIADB] ALTER TABLE fossil MODIFY name VARCHAR(20) COLLATE utf8mb4_general_ci NOT NULL;
      CREATE TABLE label (label_id INT PRIMARY KEY, exhibit_type VARCHAR(9) NOT NULL,
        exhibit_id VARCHAR(9) NOT NULL);
      CREATE TABLE kinship (a_type VARCHAR(9), a_id VARCHAR(9), b_type VARCHAR(9), b_id VARCHAR(9));
      CREATE TABLE showcase (wall INT, place INT, room INT NOT NULL, PRIMARY KEY (wall, place));
      CREATE TABLE shelf (shelf_id UUID PRIMARY KEY, room INT NOT NULL);
      INSERT INTO coin VALUES ('a', 'obol', 'A', 3, '2020-01-01 10:00:00.000002'),
        ('b', 'euro', 'M', 1, '2019-01-01 00:00:00');
      INSERT INTO fossil VALUES ('a', 'fern', 'A', 2.5, '2020-01-01 10:00:00.000001'),
        ('c', 'tooth', 'A', NULL, '2021-01-01 00:00:00');
      [POSTGRES, MARIADB, SQLITE] INSERT INTO vase VALUES
        ('a', 'urn', 'M', 2.625, '2020-01-01 10:00:00', '{"glaze": 1}', 'hi', '08:30:00', 0.1, TRUE);
      [H2] INSERT INTO vase VALUES
        ('a', 'urn', 'M', 2.625, '2020-01-01 10:00:00', JSON '{"glaze": 1}', X'6869', '08:30:00', 0.1, TRUE);
      INSERT INTO label VALUES (1, 'Coin', 'a'), (2, 'Vase', 'a'), (3, 'Fossil', 'b');
      INSERT INTO kinship VALUES ('Coin', 'a', 'Vase', 'a'), ('Coin', 'a', 'Coin', 'b'),
        ('Coin', 'a', 'Fossil', 'c'), ('Vase', 'a', 'Fossil', 'a');
      CREATE TABLE flood (flood_id INT PRIMARY KEY, glare FLOAT(24) NOT NULL);
      CREATE TABLE spot (spot_id INT PRIMARY KEY, glare DOUBLE PRECISION NOT NULL);
      INSERT INTO flood VALUES (1, 0.1), (2, 0.7);
      INSERT INTO spot VALUES (1, 0.1), (2, 0.7);
      INSERT INTO showcase VALUES (1, 2, 1), (1, 1, 1), (3, 1, 3);
      INSERT INTO shelf VALUES ('00000000-0000-4000-8000-00000000000a', 1);
      """);

  /** Reads a connection one row at a time, so that each row's cursor is used. */
  private static List<String> walk(Client client, String field, String order, String selection) {
    String query =
        "query($at: String) { list: %s(first: 1, after: $at, order: [%s]) { nodes { %s } pageInfo { endCursor hasNextPage } } }"
            .formatted(field, order, selection);
    List<String> seen = new ArrayList<>();
    JsonNode info = Jsons.tree("{endCursor: null, hasNextPage: true}");
    while (info.get("hasNextPage").asBoolean() && seen.size() < 10) {
      Answer answer =
          client.query(query, "{at: " + info.get("endCursor") + "}").hasNoErrors().tookAtMost(1);
      seen.add(answer.values("list.nodes.it").get(0));
      info = answer.at("list.pageInfo");
    }
    return seen;
  }

  @OnEachDatabase
  void columnsThatOnlyTheLastTableHasKeepTheirTypes(Client client) {
    client
        .query("{ exhibits { nodes { era ... on Vase { notes photo dusted height cracked } } } }")
        .hasValues("exhibits.nodes.era", "ANCIENT", "ANCIENT", "MODERN", "MODERN", "ANCIENT")
        .has(
            "exhibits.nodes.2",
            "{era: 'MODERN', notes: {glaze: 1}, photo: 'aGk=', dusted: '08:30:00', height: 0.1, cracked: true}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void fractionsOfDifferentWidthsSortAsOne(Client client) {
    assertThat(walk(client, "lamps", "{glare: asc}", "it: glare"))
        .containsExactly("0.1", "0.1", "0.7", "0.7");
  }

  @OnEachDatabase
  void numbersOfDifferentScalesSortAsOne(Client client) {
    assertThat(walk(client, "exhibits", "{worth: asc}", "it: name"))
        .containsExactly("euro", "fern", "urn", "obol", "tooth");
  }

  @OnEachDatabase
  void timesSortToTheMicrosecond(Client client) {
    assertThat(walk(client, "exhibits", "{acquired: desc}", "it: name"))
        .containsExactly("tooth", "obol", "fern", "urn", "euro");
  }

  @OnEachDatabase
  void aNativeEnumSortsBesideText(Client client) {
    assertThat(walk(client, "exhibits", "{era: desc}", "it: name"))
        .containsExactly("urn", "euro", "obol", "fern", "tooth");
    client
        .query("{ exhibits(where: {era: {equal: MODERN}}) { nodes { name } } }")
        .hasValues("exhibits.nodes.name", "urn", "euro");
  }

  @OnEachDatabase
  void textOfDifferentCollationsSortsAsOne(Client client) {
    assertThat(walk(client, "exhibits", "{name: asc}", "it: name"))
        .containsExactly("euro", "fern", "obol", "tooth", "urn");
  }

  @OnEachDatabase
  void compositeAndUuidKeysBreakTiesInOneList(Client client) {
    assertThat(
            walk(
                client,
                "slots",
                "{room: asc}",
                "... on Case { it: place } ... on Shelf { it: shelfId }"))
        .containsExactly("1", "2", "00000000-0000-4000-8000-00000000000a", "1");
  }

  @OnEachDatabase
  void aggregatesSpanTheTables(Client client) {
    client
        .query("{ worth meanRoom opened }")
        .hasData("{worth: '9.125', meanRoom: 1.5, opened: '2019-01-01T00:00:00'}")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void morphsFollowTextKeys(Client client) {
    client
        .query("{ labels { exhibit { name labels { labelId } } } }")
        .hasValues("labels.exhibit.name", "obol", "urn", null)
        .hasValues("labels.exhibit.labels.labelId", 1, 2, null)
        .tookAtMost(6);
  }

  @OnEachDatabase
  void aLinkTableMayNameTheTypesOfBothSides(Client client) {
    client
        .query(
            """
            { exhibits(where: {kin: {exists: true}}, order: [{kin: {count: desc}}]) { nodes {
                name kin(last: 2, order: [{worth: asc}]) { nodes { name } totalCount } } } }
            """)
        .hasValues("exhibits.nodes.name", "obol", "urn")
        .hasValues("exhibits.nodes.kin.nodes.name", "urn", "tooth", "fern")
        .hasValues("exhibits.nodes.kin.totalCount", 3, 1)
        .tookAtMost(5);
  }
}
