package dev.fresnel.conformance.volume;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;

/** More keys than any of the databases takes as bound parameters. */
@Tag("large")
class ManyKeysTest {
  private static final int ROWS = 100_000;

  @RegisterExtension
  static final Fixture WAREHOUSE =
      Fixture.of(
          WarehouseSchema::create,
          """
          CREATE TABLE crate (crate_id INT PRIMARY KEY, code VARCHAR(10) NOT NULL, aisle INT NOT NULL);
          CREATE TABLE label (code VARCHAR(10) PRIMARY KEY, weight INT NOT NULL);
          CREATE TABLE slot (aisle INT NOT NULL, place INT NOT NULL, weight INT NOT NULL, PRIMARY KEY (aisle, place));
          CREATE TABLE digit (d INT);
          INSERT INTO digit VALUES (0), (1), (2), (3), (4), (5), (6), (7), (8), (9);
          INSERT INTO crate
            SELECT a.d * 10000 + b.d * 1000 + c.d * 100 + d.d * 10 + e.d, 'c' || a.d || b.d || c.d || d.d || e.d, e.d
            FROM digit a, digit b, digit c, digit d, digit e;
          INSERT INTO label SELECT code, crate_id FROM crate;
          INSERT INTO slot SELECT aisle, crate_id, crate_id FROM crate;
          """);

  private static final List<String> WEIGHTS =
      IntStream.range(0, ROWS).mapToObj(String::valueOf).toList();

  @OnEachDatabase
  void aBatchTakesAHundredThousandKeys(Client client) {
    assertThat(
            client
                .query("{ crates { label { weight } } }")
                .hasNoErrors()
                .values("crates.label.weight"))
        .isEqualTo(WEIGHTS);
  }

  @OnEachDatabase
  void aBatchTakesAHundredThousandCompositeKeys(Client client) {
    assertThat(
            client
                .query("{ crates { slot { weight } } }")
                .hasNoErrors()
                .values("crates.slot.weight"))
        .isEqualTo(WEIGHTS);
  }

  @OnEachDatabase
  void aFilterTakesAHundredThousandValues(Client client) {
    List<Integer> even = IntStream.range(0, ROWS).mapToObj(i -> 2 * i).toList();
    Request request =
        Request.of(
            "query($ids: [ID!]) { a: crateCount(where: {crateId: {in: $ids}}) b: crateCount(where:"
                + " {crateId: {notIn: $ids}}) }");

    client
        .query(request.withVariables(Map.of("ids", even)))
        .hasData("{a: 50000, b: 50000}")
        .tookAtMost(2);
  }
}
