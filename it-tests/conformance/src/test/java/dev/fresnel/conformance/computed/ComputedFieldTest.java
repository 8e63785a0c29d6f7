package dev.fresnel.conformance.computed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComputedFieldTest {
  @RegisterExtension
  static final Fixture MARKET =
      Fixture.of(
          MarketSchema::create,
          """
      CREATE TABLE shop (
        shop_id INT PRIMARY KEY, city VARCHAR(20) NOT NULL, x DOUBLE PRECISION NOT NULL,
        y DOUBLE PRECISION NOT NULL, closed BOOLEAN NOT NULL, rent INT);
      INSERT INTO shop VALUES
        (1, 'Oslo', 0, 0, FALSE, 10), (2, 'Bern', 3, 4, FALSE, 20), (3, 'Lima', 1, 1, TRUE, 30),
        (4, 'Cork', 9, 9, FALSE, NULL);
      CREATE TABLE stall (stall_id INT PRIMARY KEY, city VARCHAR(20) NOT NULL);
      INSERT INTO stall VALUES (1, 'Doha');
      CREATE TABLE sale (
        sale_id INT PRIMARY KEY, shop_id INT NOT NULL, units INT NOT NULL,
        price NUMERIC(6, 2) NOT NULL, sold DATE NOT NULL, paid TIMESTAMP NOT NULL, refunded TIMESTAMP);
      INSERT INTO sale VALUES
        (1, 1, 3, 0.11, '2024-01-05', '2024-01-05 10:00:00', NULL),
        (2, 1, 5, 4.25, '2024-02-01', '2024-02-01 10:00:00', '2024-03-01 09:00:00'),
        (3, 2, 1, 7.01, '2024-02-10', '2024-02-10 10:00:00', NULL),
        (4, 3, 7, 2.03, '2024-03-15', '2024-03-15 10:00:00', NULL);
      [POSTGRES] CREATE FUNCTION big_sales(least_units INT) RETURNS SETOF sale
        LANGUAGE sql AS 'SELECT * FROM sale WHERE units >= least_units';
      """);

  private static final Viewer MANAGER = Viewer.of("1", "MANAGER");

  @OnEachDatabase
  void aFieldIsReadInTheStatementOfItsRows(Client client) {
    client
        .query("{ sales { nodes { total size settled } } }")
        .hasValues("sales.nodes.total", "0.33", "21.25", "7.01", "14.21")
        .hasValues("sales.nodes.size", "SMALL", "LARGE", "SMALL", "LARGE")
        .has("sales.nodes.1.settled", "'2024-03-01T09:00:00Z'")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aFieldFiltersAndSortsAsAColumnDoes(Client client) {
    client
        .query(
            """
        { exact: sales(where: {total: {in: ["0.33", "14.21"]}}) { nodes { saleId } }
          late: sales(where: {settled: {greaterThan: "2024-03-01T08:59:59Z"}}) { nodes { saleId } }
          sorted: sales(order: [{size: asc}, {total: desc}]) { nodes { saleId } }
          salesOfSize(size: LARGE) { saleId }
          shop(shopId: 1) { sales { saleId } } }
        """)
        .hasValues("exact.nodes.saleId", 1, 4)
        .hasValues("late.nodes.saleId", 2, 4)
        .hasValues("sorted.nodes.saleId", 2, 4, 3, 1)
        .hasValues("salesOfSize.saleId", 2, 4)
        .hasValues("shop.sales.saleId", 2, 1);
  }

  @OnEachDatabase
  void aCursorFindsItsRowByAFractionThatHasNoEnd(Client client) {
    List<String> seen = new ArrayList<>();
    String after = "null";
    for (int page = 0; page < 4; page++) {
      Answer answer =
          client.query(
              "{ sales(order: [{third: asc}], first: 1, after: %s) { nodes { saleId } pageInfo { endCursor } } }"
                  .formatted(after));
      seen.addAll(answer.hasNoErrors().values("sales.nodes.saleId"));
      after = answer.at("sales.pageInfo.endCursor").toString();
    }
    assertThat(seen).containsExactly("3", "1", "2", "4");
  }

  @OnEachDatabase
  void aggregatesAndComputedFieldsUseEachOther(Client client) {
    Answer answer =
        client
            .query("{ shops(where: {busy: {equal: true}}) { city revenue busy } largestThird }")
            .has("shops", "[{city: 'Oslo', revenue: '21.58', busy: true}]");
    assertThat(answer.at("largestThird").asDouble()).isBetween(2.333, 2.334);
  }

  @OnEachDatabase
  void argumentsAreBoundAndEachAliasHasItsOwn(Client client) {
    client
        .query(
            """
        { shop(shopId: 2) { a: distance(toX: 0) b: distance(toX: -1, toY: 4) label(suffix: "'; --") }
          sale(saleId: 2) { fee(rate: "0.25") none: points some: points(bonus: 2)
            yes: before(day: "2024-02-02", moment: "2024-02-01T10:00:01Z")
            no: before(day: "2024-02-02", moment: "2024-02-01T10:00:00Z") } }
        """)
        .hasData(
            """
            {shop: {a: 25.0, b: 16.0, label: "Bern'; --{?}"},
             sale: {fee: '1.25', none: '5', some: '7', yes: true, no: false}}
            """);
  }

  @OnEachDatabase
  void filtersSortsAndTypedQueriesTakeArguments(Client client) {
    client
        .query(
            """
        { near: shops(where: {distance: {args: {toX: 3, toY: 3}, lessThan: 20}}) { city }
          far: shops(order: [{distance: {args: {toX: 0}, direction: desc}}]) { city }
          few: sales(where: {points: {lessThan: "2"}}) { nodes { saleId } }
          nearest(x: 4, y: 4) { city } }
        """)
        .hasValues("near.city", "Oslo", "Bern")
        .hasValues("far.city", "Cork", "Bern", "Oslo")
        .hasValues("few.nodes.saleId", 3)
        .hasValues("nearest.city", "Bern", "Oslo")
        .tookAtMost(4);
  }

  @OnEachDatabase(Database.H2)
  void theConstraintsOfAParameterHoldInASort(Client client) {
    client
        .query(
            "{ shops(order: [{distance: {args: {toX: 0, toY: 101}, direction: asc}}]) { city } }")
        .hasError("VALIDATION_FAILED")
        .tookAtMost(0);
  }

  @OnEachDatabase
  void aCursorBelongsToTheArgumentsOfItsSort(Client client) {
    String query =
        "{ shopPages(order: [{distance: {args: {toX: %d}, direction: asc}}], first: 1, after: %s) { nodes { city } pageInfo { endCursor } } }";
    String cursor =
        client.query(query.formatted(0, "null")).at("shopPages.pageInfo.endCursor").toString();
    client.query(query.formatted(0, cursor)).hasValues("shopPages.nodes.city", "Bern");
    client.query(query.formatted(1, cursor)).hasError("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void aPathDoesNotReachARowThatARuleHides(Client client) {
    String query =
        "{ sale(saleId: 4) { town receipt } sales(where: {town: {equal: \"LIMA\"}}) { totalCount } }";
    client
        .query(query)
        .hasData("{sale: {town: null, receipt: 'LARGE in null'}, sales: {totalCount: 0}}");
    client
        .as(MANAGER)
        .query(query)
        .hasData("{sale: {town: 'LIMA', receipt: 'LARGE in LIMA'}, sales: {totalCount: 1}}");
  }

  @OnEachDatabase(Database.H2)
  void theGuardOfAnOperandHolds(Client client) {
    for (String query :
        List.of(
            "{ shop(shopId: 1) { yearlyRent } }",
            "{ shops(where: {yearlyRent: {equal: 120}}) { city } }",
            "{ shops(order: [{yearlyRent: asc}]) { city } }")) {
      client.as(Viewer.of("2")).query(query).hasError("FORBIDDEN");
      client.as(MANAGER).query(query).hasNoErrors();
    }
  }

  @OnEachDatabase
  void anInterfaceSharesItsComputedFields(Client client) {
    client
        .query("{ places(where: {shout: {notEqual: \"CORK\"}}, order: [{shout: asc}]) { shout } }")
        .hasValues("places.shout", "BERN", "DOHA", "OSLO")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aWrittenOrDeletedRowHasItsValues(Database database) {
    Client client = MARKET.fresh(database);
    client
        .execute(Request.of("mutation { updateSale(saleId: 1, input: {units: 7}) { total } }"))
        .hasValues("updateSale.total", "0.77");
    client
        .execute(Request.of("mutation { deleteSale(saleId: 2) { total town settled } }"))
        .has("deleteSale", "{total: '21.25', town: 'OSLO', settled: '2024-03-01T09:00:00Z'}");
  }

  @OnEachDatabase
  void aQueryBacksATableType(Client client) {
    client
        .query(
            "{ activities(where: {lastSold: {lessThan: \"2024-03-01\"}}, order: [{saleCount: asc}]) { saleCount lastSold shop { city } } }")
        .has(
            "activities",
            """
            [{saleCount: 1, lastSold: '2024-02-10', shop: {city: 'Bern'}},
             {saleCount: 2, lastSold: '2024-02-01', shop: {city: 'Oslo'}}]
            """);
  }

  @OnEachDatabase
  void aQueryOrFunctionTakesTheArgumentsOfItsField(Client client) {
    client
        .query(
            "{ bigSales(least: 3, order: [{units: desc}], first: 2) { data { times(factor: 2) } paginatorInfo { total } } }")
        .has("bigSales", "{data: [{times: 14}, {times: 10}], paginatorInfo: {total: 3}}");
  }
}
