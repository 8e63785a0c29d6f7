package dev.fresnel.conformance.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

class StoredRecordReadTest {
  @RegisterExtension static final Fixture BAZAAR = Fixture.of(BazaarSchema::create, Bazaar.TABLES);
  private static final Viewer KEEPER = Viewer.of("1", "KEEPER");

  @OnEachDatabase
  void recordsAreSelected(Client client) {
    client
        .query(
            "{ sales { price { text } refund { cents } buyer { name born ship { country } } items { qty } } }")
        .has(
            "sales",
            """
            [{"price": {"text": "450 EUR"}, "refund": null, "buyer": {"name": "Ann", "born": "1990-05-01", "ship": {"country": "NO"}}, "items": [{"qty": 1}, {"qty": 5}]},
             {"price": {"text": "900 NOK"}, "refund": {"cents": 100}, "buyer": {"name": "Bob", "born": null, "ship": null}, "items": []},
             {"price": {"text": "100 EUR"}, "refund": {"cents": 50}, "buyer": null, "items": null}]
            """)
        .tookAtMost(1);
    Answer stalls = client.query("{ stalls { address { place { y } } takings sales { saleId } } }");
    stalls
        .hasValues("stalls.address.place.y", 2, 0)
        .hasValues("stalls.takings", 1350, 100)
        .hasValues("stalls.sales.saleId", 2, 1, 3);
    assertThat(stalls.sql().toLowerCase(Locale.ROOT)).doesNotContain("refund", "buyer");
  }

  @OnEachDatabase
  void resolversGetWholeRecordsAndParts(Client client) {
    client
        .query("{ sale(saleId: 1) { whole parts } }")
        .hasValues("sale.whole", "450 EUR/null/vip/[Item[sku=a, qty=1], Item[sku=b, qty=5]]")
        .hasValues("sale.parts", "450 null Ann 1");
    client
        .query("{ sales { total contact parts } }")
        .hasValues("sales.total", 900, 900, 300)
        .hasValues("sales.contact", "Ann", "Bob", "Hill")
        .hasValues("sales.parts", "450 null Ann 1", "900 100 Bob 1", "100 50 null 5");
    client.query("{ spell(amount: {cents: 5, currency: \" CHF \"}) }").hasValues("spell", "5 CHF");
  }

  @OnEachDatabase(Database.H2)
  void aReturnedRecordSurvivesTheCache(Client client) {
    for (int read = 0; read < 2; read++) {
      client
          .query("{ sample { whole buyer { born ship { country } } } }")
          .hasValues("sample.whole", "7 EUR/null/kept/[Item[sku=z, qty=2]]")
          .has("sample.buyer", "{\"born\": \"2000-02-29\", \"ship\": {\"country\": \"CH\"}}");
    }
  }

  @OnEachDatabase
  void filtersNest(Client client) {
    finds(client, "{price: {currency: {equal: 'EUR'}}}", 1, 3);
    finds(client, "{refund: {isNull: yes}}", 1);
    finds(client, "{not: {refund: {cents: {greaterThan: 60}}}}", 1, 3);
    finds(client, "{stall: {where: {address: {place: {x: {equal: 5}}}}}}", 3);
    finds(client, "{buyer: {ship: {country: {equal: 'NO'}}}}", 1);
    finds(client, "{buyer: {isNull: yes}}", 3);
    finds(client, "{buyer: {born: {lessThan: '1990-05-02'}}}", 1);
    finds(client, "{buyer: {seen: {equal: '2023-12-31T23:30:00Z'}}}", 2);
    finds(client, "{buyer: {name: {containsIgnoreCase: 'OB'}}}", 2);
    finds(client, "{items: {has: {sku: {equal: 'a'}, qty: {equal: 5}}}}");
    finds(client, "{items: {hasAll: [{sku: {equal: 'a'}}, {qty: {equal: 5}}]}}", 1);
    finds(client, "{items: {isEmpty: yes}}", 2);
    finds(client, "{tags: {missing: true}}", 3);
    finds(client, "{extra: {at: {path: ['weight'], greaterThan: 9}}}", 1);
    client
        .query("{ typed { saleId } salesIn(currency: \"NOK\") { saleId } }")
        .hasValues("typed.saleId", 1)
        .hasValues("salesIn.saleId", 2);
  }

  @OnEachDatabase
  void cursorsFollowPartsOfRecords(Client client) {
    String query =
        "query($at: String) { salePages(order: [{buyer: {seen: desc}}, {price: {cents: asc}}], first: 1, after: $at) { nodes { saleId } pageInfo { endCursor } } }";
    Map<String, Object> variables = new HashMap<>();
    for (int expected : List.of(3, 1, 2)) {
      Answer page =
          client
              .query(Request.of(query).withVariables(variables))
              .hasValues("salePages.nodes.saleId", expected);
      variables.put("at", page.at("salePages.pageInfo.endCursor").asString());
    }
  }

  @OnEachDatabase(Database.H2)
  void guardsAndHiddenPartsHoldInEveryArgument(Client client) {
    for (String query :
        List.of(
            "{ stalls { address { doorCode } } }",
            "{ stalls(where: {address: {doorCode: {isNull: yes}}}) { stallId } }",
            "{ stalls(order: [{address: {doorCode: asc}}]) { stallId } }",
            "{ sale(saleId: 1) { buyer { card } } }",
            "{ sales(where: {buyer: {card: {startsWith: \"4\"}}}) { saleId } }",
            "{ sales(order: [{buyer: {card: asc}}]) { saleId } }")) {
      client.as(Viewer.of("2")).query(query).hasError("FORBIDDEN");
      client.as(KEEPER).query(query).hasNoErrors();
    }
    String sdl = BazaarSchema.sdl();
    assertThat(sdl).doesNotContain("vaultPin", "note");
    assertThat(client.query("{ sales(where: {buyer: {hasKey: \"note\"}}) { saleId } }").errors())
        .isNotEmpty();
  }

  @OnEachDatabase
  void brokenRowsAreErrorsAndVerificationNamesTheColumn(Database database) {
    Client client = BAZAAR.fresh(database);
    assertThat(client.api().verifyDatabase())
        .noneMatch(problem -> problem.contains("Sale.") || problem.contains("address"));
    client
        .sandbox()
        .run(
            """
        UPDATE sale SET refund_cents = 1 WHERE sale_id = 1;
        UPDATE sale SET buyer = extra WHERE sale_id = 2;
        ALTER TABLE stall DROP COLUMN at_y;
        """);
    client
        .query("{ sales { refund { cents } buyer { name } } }")
        .hasErrors(
            "INTERNAL_SERVER_ERROR at sales.0.refund", "INTERNAL_SERVER_ERROR at sales.1.buyer");
    assertThat(BazaarSchema.create(client.sandbox().jdbi()).verifyDatabase())
        .anyMatch(problem -> problem.contains("at_y") && problem.contains("Stall.address.place.y"));
  }

  @OnEachDatabase
  void aComputedFieldOverAnEmbeddedValueIsGroupedPerParentUnderARowRule(Client client) {
    String query =
        "{ stalls { salesGroups(by: [{total: yes}]) { key { total } count sum { price { cents } } } } }";
    client
        .query(query)
        .hasValues("stalls.salesGroups.key.total", 900, 300)
        .hasValues("stalls.salesGroups.count", 2, 1)
        .hasValues("stalls.salesGroups.sum.price.cents", 1350, 100)
        .tookAtMost(2);
    client
        .as(KEEPER)
        .query(query)
        .hasValues("stalls.salesGroups.count", 3, 1)
        .hasValues("stalls.salesGroups.sum.price.cents", 1450, 100);
  }

  @OnEachDatabase
  void partsOfRecordsAreKeysAndOperandsOfGroups(Client client) {
    client
        .query(
            """
        { saleGroups(by: [{price: {currency: yes}}], having: {max: {price: {cents: {greaterThan: 1}}}},
                     order: [{sum: {price: {cents: desc}}}]) {
            key { price { currency } } sum { refund { cents } } } }
        """)
        .hasValues("saleGroups.key.price.currency", "NOK", "EUR")
        .hasValues("saleGroups.sum.refund.cents", 100, 50);
    client
        .query(
            """
        { saleGroups(by: [{buyer: {born: YEAR}}, {stall: {address: {place: {x: yes}}}}],
                     order: [{key: {buyer: {born: asc}}}]) {
            key { buyer { born } stall { address { place { x } } } } max { buyer { name } } } }
        """)
        .hasValues("saleGroups.key.buyer.born", "1990-01-01", null, null)
        .hasValues("saleGroups.key.stall.address.place.x", 1, 1, 5)
        .hasValues("saleGroups.max.buyer.name", "Ann", "Bob", null);
    client
        .as(Viewer.of("2"))
        .query("{ saleGroups(by: [{buyer: {card: yes}}]) { count } }")
        .hasError("FORBIDDEN");
  }

  private static void finds(Client client, String where, Object... ids) {
    client
        .query("{ sales(where: " + where.replace('\'', '"') + ") { saleId } }")
        .hasValues("sales.saleId", ids)
        .tookAtMost(1);
  }
}
