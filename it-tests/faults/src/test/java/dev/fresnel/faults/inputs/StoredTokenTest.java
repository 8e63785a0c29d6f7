package dev.fresnel.faults.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Clients keep cursors and ids, so those of every release must keep opening. */
class StoredTokenTest {
  @OnEachDatabase
  void aStoredCursorLeadsToTheRowsAfterIt(Database database) {
    List<String[]> cursors =
        rows("cursors.txt").stream()
            .filter(
                row ->
                    row[0].equals("ALL")
                        || row[0].contains(database.isMySqlFamily() ? "MARIADB" : database.name()))
            .toList();
    assertThat(cursors).hasSizeGreaterThanOrEqualTo(Trial.LISTS.size());
    try (Trial trial = new Trial(database)) {
      for (String[] row : cursors) {
        JsonNode page =
            trial
                .send(
                    "query($v: String) { page: %s { nodes { key: %s } } }"
                        .formatted(row[1], row[2]),
                    row[4])
                .at("/page");

        assertThat(String.join(" ", page.findValuesAsString("key"))).as(row[1]).isEqualTo(row[3]);
      }
    }
  }

  @OnEachDatabase
  void aStoredGlobalIdFindsItsRowAndIsStillThatRowsId(Database database) {
    try (Trial trial = new Trial(database)) {
      for (String[] row : rows("global-ids.txt")) {
        JsonNode node =
            trial
                .send(
                    "query($v: ID!) { node(id: $v) { id ... on %s { key: %s } } }"
                        .formatted(row[1], row[2]),
                    row[0])
                .at("/node");

        assertThat(node.get("key").asString()).isEqualTo(row[3]);
        assertThat(node.get("id").asString()).isEqualTo(row[0]);
      }
    }
  }

  private static List<String[]> rows(String resource) {
    return Lines.of(resource).stream().map(line -> line.split(" \\| ", -1)).toList();
  }
}
