package dev.fresnel.conformance.computed.padding;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

class PaddedOperandTest {
  @RegisterExtension
  static final Fixture DEPOT =
      Fixture.of(
          DepotSchema::create,
          """
      CREATE TABLE crate (crate_id INT PRIMARY KEY, code CHAR(6) NOT NULL);
      INSERT INTO crate VALUES (1, 'ab'), (2, 'abc');
      """);

  @OnEachDatabase
  void thePaddingOfAColumnIsNoPartOfAComputedValue(Client client) {
    client
        .query("{ crates(where: {copy: {equal: \"ab\"}}) { copy marked } }")
        .hasData("{'crates': [{'copy': 'ab', 'marked': 'ab!'}]}");
  }
}
