package dev.fresnel.conformance.values.lists;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Nullable lists of several element types share the input type that they had in 0.1.0. */
class SharedListOperatorsTest {
  @RegisterExtension
  static final Fixture KITES =
      Fixture.of(
          KitesSchema::create,
          """
          CREATE TABLE kite (kite_id INT PRIMARY KEY, spans INT ARRAY, colours VARCHAR(9) ARRAY);
          INSERT INTO kite VALUES (1, ARRAY[2, 3], ARRAY['RED']), (2, NULL, ARRAY['BLUE']);
          """);

  @OnEachDatabase({Database.H2, Database.POSTGRES})
  void eachListTakesItsOwnElements(Client client) {
    client
        .query("{ kites(where: {spans: {has: 3}}) { kiteId } }")
        .hasData("{kites: [{kiteId: '1'}]}");
    client
        .query("{ kites(where: {colours: {hasAny: [\"BLUE\"]}}) { kiteId } }")
        .hasData("{kites: [{kiteId: '2'}]}");
    client.query("{ kites(where: {spans: {has: \"RED\"}}) { kiteId } }").hasError("BAD_USER_INPUT");
    client.query("{ kites(where: {colours: {has: 3}}) { kiteId } }").hasError("BAD_USER_INPUT");
  }

  @OnEachDatabase({Database.H2, Database.POSTGRES})
  void anOperationCanNameTheSharedType(Client client) {
    client
        .query(
            "query ($f: NullableListOperators = {isNull: yes}) { kites(where: {anyOf: [{spans: $f}, {colours: $f}]}) { kiteId } }")
        .hasData("{kites: [{kiteId: '2'}]}");
  }
}
