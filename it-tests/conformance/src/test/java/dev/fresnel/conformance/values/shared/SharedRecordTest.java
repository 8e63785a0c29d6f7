package dev.fresnel.conformance.values.shared;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

class SharedRecordTest {
  @RegisterExtension
  static final Fixture LEDGER =
      Fixture.of(
          LedgerSchema::create,
          """
          CREATE TABLE debit (id INT PRIMARY KEY, amount_value NUMERIC(6, 2) NOT NULL, stamps_created TIMESTAMPTZ NOT NULL);
          CREATE TABLE credit (id INT PRIMARY KEY, amount VARCHAR(40) NOT NULL);
          INSERT INTO credit VALUES (1, '{"value": 10.25}'), (2, '{"value": 0.5}'), (3, '{"value": 2}');
          """);

  @OnEachDatabase
  void anInterfaceFiltersAndSortsByARecordHoweverEachTypeStoresIt(Client client) {
    client
        .execute(
            Request.of(
                "mutation { createDebit(input: {id: 1, amount: {value: 9.75}}) { stamps { created } } }"))
        .hasNoErrors();
    client
        .query(
            """
            { entries(where: {field: {amount: {value: {greaterThan: 1}}}}, order: [{field: {amount: {value: Desc}}}]) {
                amount { value } } }
            """)
        .hasValues("entries.amount.value", "10.25", "9.75", "2");
  }
}
