package dev.fresnel.conformance.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Change;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class StoredRecordWriteTest {
  @RegisterExtension static final Fixture BAZAAR = Fixture.of(BazaarSchema::create, Bazaar.TABLES);

  @OnEachDatabase
  void recordsAreCreatedChangedAndCleared(Database database) {
    List<Change<Bazaar.Sale>> changes = new ArrayList<>();
    Client client =
        BAZAAR
            .fresh(database)
            .using(
                jdbi ->
                    BazaarSchema.builder(jdbi).onChange(Bazaar.Sale.class, changes::add).build());
    write(
            client,
            "createSale(input: {stallId: 2, units: 1, price: {cents: 5, currency: ' CHF '}, buyer: {name: 'Zoë', born: '2001-02-03', ship: {country: 'CH'}}, items: [{sku: 'k', qty: 2}]}) { whole buyer { name born } }")
        .hasValues("it.whole", "5 CHF/null/null/[Item[sku=k, qty=2]]")
        .hasValues("it.buyer.name", "Zoë")
        .hasValues("it.buyer.born", "2001-02-03");
    client
        .query(
            "{ sales(where: {buyer: {name: {equal: \"Zoë\"}, ship: {country: {equal: \"CH\"}}}}) { saleId } }")
        .hasValues("sales.saleId", 5);
    assertThat(changes)
        .singleElement()
        .asString()
        .contains("Money[cents=5, currency=CHF]", "Shipping[country=CH]");

    write(
            client,
            "updateSale(saleId: 1, input: {price: {cents: 7}, refund: {cents: 1, currency: 'EUR'}, buyer: {name: 'Anne', born: null}, items: []}) { whole buyer { name born ship { country } } }")
        .hasValues("it.whole", "7 EUR/Money[cents=1, currency=EUR]/vip/[]")
        .hasValues("it.buyer.born", "null")
        .hasValues("it.buyer.ship.country", "NO");
    assertThat(client.sandbox().select("SELECT buyer FROM sale WHERE sale_id = 1").get(0))
        .contains("Anne", "legacy", "4111");

    write(client, "updateSale(saleId: 1, input: {refund: null, items: null}) { whole }")
        .hasValues("it.whole", "7 EUR/null/vip/null");
    assertThat(
            client
                .sandbox()
                .select("SELECT refund_cents, refund_currency, items FROM sale WHERE sale_id = 1"))
        .containsExactly("null|null|null");
    write(client, "upsertSale(input: {saleId: 2, refund: {cents: 3}}) { refund { text } }")
        .hasValues("it.refund.text", "3 NOK");
    write(
            client,
            "createStall(input: {address: {street: 'Dock', place: {x: 3, y: 4}}, sales: {create: [{units: 1, price: {cents: 8, currency: 'SEK'}, buyer: {name: 'Nils'}}]}}) { address { place { y } } sales { whole contact } }")
        .hasValues("it.address.place.y", 4)
        .hasValues("it.sales.whole", "8 SEK/null/null/null")
        .hasValues("it.sales.contact", "Nils");
  }

  @OnEachDatabase
  void ownShapesTakeTheRecordOrAnInputRecord(Database database) {
    Client client = BAZAAR.fresh(database);
    write(
            client,
            "sell(stallId: 1, units: 1, price: {cents: 9, currency: 'EUR'}, buyer: {name: 'Kim', motto: 'hi'}, items: [{code: 'c', qty: 1}]) { whole buyer { motto } }")
        .hasValues("it.whole", "9 EUR/null/null/[Item[sku=c, qty=1]]")
        .hasValues("it.buyer.motto", "hi!");
    write(client, "surcharge(saleId: 1, price: {cents: 50}) { price { text } }")
        .hasValues("it.price.text", "500 EUR");
    write(client, "rename(where: {saleId: {in: [1, 3]}}, to: {name: 'X'}) { buyer { name born } }")
        .hasValues("it.buyer.name", "X", "X")
        .hasValues("it.buyer.born", "1990-05-01", "null");
    refuses(
        client,
        "sell(stallId: 1, units: 1, price: {cents: 1, currency: 'EUR'}, items: [{code: 'c', qty: 0}])",
        "items.0.qty");
  }

  @OnEachDatabase
  void violationsNameThePartAndNothingIsWritten(Client client) {
    String update = "updateSale(saleId: %d, input: {%s})";
    refuses(client, update.formatted(1, "price: {cents: -1}"), "input.price.cents");
    refuses(client, update.formatted(1, "price: null"), "input.price");
    refuses(client, update.formatted(1, "price: {currency: 'XXX'}"), "input.price");
    refuses(client, update.formatted(2, "price: {cents: 6000}"), "input.price.cents");
    refuses(client, update.formatted(1, "refund: {cents: 1}"), "input.refund.currency");
    refuses(client, update.formatted(2, "refund: {cents: null}"), "input.refund.cents");
    refuses(client, update.formatted(1, "buyer: {name: ' '}"), "input.buyer.name");
    refuses(client, update.formatted(3, "buyer: {born: '2000-01-01'}"), "input.buyer.name");
    refuses(client, update.formatted(2, "buyer: {ship: {}}"), "input.buyer.ship.country");
    refuses(
        client,
        update.formatted(1, "items: [{sku: 'a', qty: 1}, {sku: 'b', qty: 0}]"),
        "input.items.1.qty");
    refuses(
        client,
        update.formatted(1, "items: [{sku: 'a', qty: 1}, {sku: 'b', qty: 1}, {sku: 'c', qty: 1}]"),
        "input.items");
    refuses(client, "upsertSale(input: {stallId: 1, units: 1})", "input.price");
    assertThat(
            client
                .sandbox()
                .select("SELECT price_cents, price_currency FROM sale ORDER BY sale_id"))
        .containsExactly("450|EUR", "900|NOK", "100|EUR", "100|EUR");
  }

  @OnEachDatabase(Database.H2)
  void aGuardedPartCannotBeSetOrErased(Database database) {
    Client client = BAZAAR.fresh(database);
    for (String mutation :
        List.of(
            "updateStall(stallId: 1, input: {address: {doorCode: 'x'}}) { stallId }",
            "updateSale(saleId: 1, input: {buyer: {card: 'x'}}) { saleId }",
            "updateSale(saleId: 1, input: {buyer: null}) { saleId }")) {
      write(client.as(Viewer.of("2")), mutation).hasError("FORBIDDEN");
      write(client.as(Viewer.of("1", "KEEPER")), mutation).hasNoErrors();
    }
  }

  private static Answer write(Client client, String field) {
    Request request = mutation(field);
    return field.startsWith("update") ? client.query(request) : client.execute(request);
  }

  private static void refuses(Client client, String field, String path) {
    Answer answer = client.query(mutation(field + " { saleId }")).hasError("VALIDATION_FAILED");
    assertThat(answer.errors().get(0).at("/extensions/validation").propertyNames())
        .as(answer::toString)
        .containsExactly(path);
  }

  private static Request mutation(String field) {
    return Request.of("mutation { it: " + field.replace('\'', '"') + " }");
  }
}
