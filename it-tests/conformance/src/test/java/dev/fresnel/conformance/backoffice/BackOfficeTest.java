package dev.fresnel.conformance.backoffice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import org.junit.jupiter.api.extension.RegisterExtension;

class BackOfficeTest {
  @RegisterExtension
  static final Fixture OFFICE = Fixture.of(BackOfficeSchema::create, BackOffice.TABLES);

  private static final Viewer ANN = Viewer.of("ann");

  @OnEachDatabase
  void verificationKnowsThatInputsWriteTheColumnsOfRecords(Client client) {
    assertThat(client.api().verifyDatabase()).noneMatch(problem -> problem.contains("without it"));
  }

  @OnEachDatabase
  void visibleSalesAreGroupedByMonthAndCity(Client client) {
    client
        .as(ANN)
        .query(
            """
            { saleGroups(
                where: {units: {greaterThan: 0}, shopId: {lessThan: 6}}
                by: [{sold: MONTH}, {shop: {city: yes}}]
                having: {count: {greaterThan: 1}}
                order: [{sum: {total: desc}}]
                first: 10
              ) {
                key { sold shop { city } }
                count
                sum { total } avg { units } min { sold } max { sold } countDistinct { shopId }
              } }""")
        .hasData(
            """
            {saleGroups: [
              {key: {sold: '2024-03-01', shop: {city: 'Oslo'}}, count: 2, sum: {total: '1000'}, avg: {units: 1.5},
               min: {sold: '2024-03-05'}, max: {sold: '2024-03-20'}, countDistinct: {shopId: 1}},
              {key: {sold: '2024-04-01', shop: {city: 'Bern'}}, count: 2, sum: {total: '650'}, avg: {units: 2.0},
               min: {sold: '2024-04-01'}, max: {sold: '2024-04-02'}, countDistinct: {shopId: 1}}]}""")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void theSalesOfATreeAreFilteredGroupedAndPagedWithoutHiddenBranches(Client client) {
    client
        .as(ANN)
        .query(
            """
            { shops(where: {shopId: {lessThan: 3}, chainRevenue: {greaterThan: 0}}) {
                chainRevenue
                chainSalesGroups(by: [{price: {currency: yes}}, {buyer: {name: yes}}],
                                 where: {not: {extra: {at: {path: ["ship", "to"], equal: "NO"}}}}) {
                  key { price { currency } buyer { name } } sum { total }
                }
                chainSales(where: {tags: {has: "gift"}}, order: [{total: asc}], first: 1) {
                  nodes { saleId } totalCount
                }
            } }""")
        .hasValues("shops.chainRevenue", 1700, 700)
        .hasValues("shops.chainSalesGroups.key.price.currency", "EUR", "NOK", "NOK")
        .hasValues("shops.chainSalesGroups.key.buyer.name", "Eve", "null", "null")
        .hasValues("shops.chainSalesGroups.sum.total", 900, 150, 50)
        .hasValues("shops.chainSales.nodes.saleId", 3, 3)
        .hasValues("shops.chainSales.totalCount", 2, 1);
  }

  @OnEachDatabase
  void theRecordsOfALinkAreFilteredSortedGroupedAndGuarded(Client client) {
    Client ann = client.as(ANN);
    ann.query(
            """
            { shop(shopId: 1) {
                cheap: brands(order: [{deal: {fee: {cents: asc}}}]) { name }
                other: brands(where: {not: {deal: {where: {contact: {name: {equal: "Kim"}}}}}}) { name }
                brandsGroups(by: [{deal: {fee: {currency: yes}}}]) { key { deal { fee { currency } } } count }
            } }""")
        .hasValues("shop.cheap.name", "Bolt", "Acme")
        .hasValues("shop.other.name", "Bolt")
        .hasValues("shop.brandsGroups.key.deal.fee.currency", "EUR")
        .hasValues("shop.brandsGroups.count", 2);
    ann.query(
            "{ shop(shopId: 1) { brandsGroups(by: [{deal: {contact: {card: yes}}}]) { count } } }")
        .hasError("FORBIDDEN");
  }

  @OnEachDatabase
  void partsOfRecordsAndComputedFieldsAreConditionsAndAreNotWritten(Database database) {
    Client ann = OFFICE.fresh(database).as(ANN);
    write(ann, "addUnits(saleId: 1, currency: 'NOK', units: 1) { units }").hasError("NOT_FOUND");
    write(ann, "addUnits(saleId: 1, currency: 'EUR', units: 1) { total price { currency } }")
        .hasData("{it: {total: 1350, price: {currency: 'EUR'}}}");

    String settle =
        "settle(saleId: 1, %s, refund: {cents: 5, currency: 'EUR'}) { refund { cents } }";
    write(ann, settle.formatted("total: 900, buyer: 'Eve'")).hasError("NOT_FOUND");
    write(ann, settle.formatted("total: 1350, buyer: 'Joe'")).hasError("NOT_FOUND");
    write(ann, settle.formatted("total: 1350, buyer: 'Eve'")).hasValues("it.refund.cents", 5);

    write(ann, "cancel(saleId: 2, cents: 1) { total }").hasError("NOT_FOUND");
    write(ann, "cancel(saleId: 2, cents: 100) { total }").hasValues("it.total", 100);
  }

  @OnEachDatabase
  void anUpdateByFilterTakesEveryKindOfFilterAndLeavesHiddenRows(Database database) {
    Client ann = OFFICE.fresh(database).as(ANN);
    write(
            ann,
            """
            restock(units: 10, where: {
              tags: {has: 'gift'}, extra: {contains: {ship: {to: 'NO'}}}, total: {greaterThan: 0},
              buyer: {name: {equal: 'Eve'}}, shop: {where: {chain: {exists: true}}}}) { saleId total }""")
        .hasData("{it: [{saleId: '3', total: 2600}]}");
    assertThat(ann.sandbox().select("SELECT units FROM sale WHERE sale_id = 6"))
        .containsExactly("7");
  }

  @OnEachDatabase
  void anUpsertThatCreatesTheRecordItMatchesByObeysTheRulesOfThatRecord(Database database) {
    Client client = OFFICE.fresh(database);
    Client planner = client.as(Viewer.of("ann", "PLANNER"));
    String visit = "visit(zip: '%s', street: 'Quay', city: 'Oslo', visits: 2) { shopId visits }";
    write(client.as(ANN), visit.formatted("0150")).hasData("{it: {shopId: '1', visits: 2}}");
    write(client.as(ANN), visit.formatted("0160")).hasError("FORBIDDEN");
    write(client.as(Viewer.of("ann", "PLANNER", "TRAINEE")), visit.formatted("0160"))
        .hasError("FORBIDDEN");
    write(planner, visit.formatted("0160")).hasValues("it.shopId", 7);
    write(planner, visit.formatted("0000")).hasError("VALIDATION_FAILED");
    write(planner, "visitZip(zip: '0170', city: 'Oslo') { shopId }").hasError("VALIDATION_FAILED");
  }

  @OnEachDatabase
  void anExistingLinkKeepsThePartsOfItsRecordsThatAreNotSent(Database database) {
    write(
            OFFICE.fresh(database).as(Viewer.of("ann", "AUDIT")),
            """
            updateShop(shopId: 1, input: {brands: {sync: [
              {brandId: 1, link: {contact: {email: 'kim@example.org'}}}, {brandId: 2, link: {fee: {cents: 11}}}]}}) {
              brands { deal { fee { cents currency } contact { name email card } } }
            }""")
        .hasData(
            """
            {it: {brands: [
              {deal: {fee: {cents: 30, currency: 'EUR'}, contact: {name: 'Kim', email: 'kim@example.org', card: '5500'}}},
              {deal: {fee: {cents: 11, currency: 'EUR'}, contact: null}}]}}""");
  }

  private static Answer write(Client client, String field) {
    return client.execute(Request.of("mutation { it: " + field.replace('\'', '"') + " }"));
  }
}
