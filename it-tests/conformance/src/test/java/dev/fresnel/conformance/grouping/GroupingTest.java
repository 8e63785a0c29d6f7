package dev.fresnel.conformance.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

class GroupingTest {
  @RegisterExtension static final Fixture CHAIN = Fixture.of(ChainSchema::create, ChainRows.SCRIPT);

  private static final Viewer BOARD = Viewer.of("1", "BOARD");

  @OnEachDatabase
  void groupsAreFilteredSortedAndLimitedInOneStatement(Client client) {
    client
        .query(
            """
        { saleGroups(where: {units: {lessThan: 5}}, by: [{sold: MONTH}, {shop: {city: yes}}],
                     having: {sum: {units: {lessThan: 4}}}, order: [{sum: {total: asc}}], first: 2) {
            key { sold shop { city } } count sum { units price } avg { units } min { sold } max { sold }
            countDistinct { channel } } }
        """)
        .has(
            "saleGroups",
            """
            [{key: {sold: '2024-01-01', shop: {city: 'Oslo'}}, count: 2, sum: {units: '3', price: '0.30'},
              avg: {units: 1.5}, min: {sold: '2024-01-05'}, max: {sold: '2024-01-31'}, countDistinct: {channel: 2}},
             {key: {sold: '2024-01-01', shop: {city: 'Bern'}}, count: 1, sum: {units: '3', price: '1.01'},
              avg: {units: 3.0}, min: {sold: '2024-01-20'}, max: {sold: '2024-01-20'}, countDistinct: {channel: 1}}]
            """)
        .tookAtMost(1)
        .readAtMost(2);
  }

  @OnEachDatabase
  void withoutKeysThereIsOneGroupEvenOfNoRows(Client client) {
    client
        .query(
            """
        { all: saleGroups { __typename count }
          none: saleGroups(where: {units: {lessThan: 0}}) { count sum { units } max { units } }
          failed: saleGroups(having: {count: {lessThan: 5}}) { count }
          shops { salesGroups { count } few: salesGroups(having: {count: {lessThan: 2}}) { count } } }
        """)
        .hasData(
            """
            {all: [{__typename: 'SaleGroup', count: 5}], none: [{count: 0, sum: {units: '0'}, max: {units: null}}],
             failed: [],
             shops: [{salesGroups: [{count: 3}], few: []}, {salesGroups: [{count: 1}], few: [{count: 1}]},
                     {salesGroups: [{count: 0}], few: [{count: 0}]}]}
            """);
  }

  @OnEachDatabase
  void aSumOfDecimalsComparesAsItIsPrinted(Client client) {
    client
        .query(
            "{ saleGroups(by: [{shopId: yes}, {sold: MONTH}], having: {sum: {price: {equal: \"0.30\"}}}) { key { shopId } } }")
        .has("saleGroups", "[{key: {shopId: '1'}}]");
  }

  @OnEachDatabase
  void rankedEnumsKeepTheirOrderAndDurationsAddUp(Client client) {
    client
        .query(
            "{ saleGroups(by: [{channel: yes}], having: {sum: {packing: {greaterThan: \"PT6M\"}}}) { key { channel } sum { packing } } all: saleGroups { min { channel } avg { packing } } }")
        .hasValues("saleGroups.key.channel", "WEB", "STORE")
        .hasValues("saleGroups.sum.packing", "PT8M", "PT7M")
        .has("all", "[{min: {channel: 'WEB'}, avg: {packing: 'PT3M'}}]");
  }

  @OnEachDatabase
  void eachParentHasItsOwnGroupsAndLimit(Client client) {
    client
        .query(
            """
        { shops {
            salesGroups(by: [{channel: yes}], order: [{count: desc}], first: 1) { key { channel } count }
            store: salesGroups(channel: STORE, by: [{units: yes}]) { key { units } }
            bulkGroups(by: [{sold: YEAR}]) { sum { units } } } }
        """)
        .has(
            "shops",
            """
            [{salesGroups: [{key: {channel: 'WEB'}, count: 2}], store: [{key: {units: 2}}], bulkGroups: [{sum: {units: '6'}}]},
             {salesGroups: [{key: {channel: 'WEB'}, count: 1}], store: [], bulkGroups: [{sum: {units: '3'}}]},
             {salesGroups: [], store: [], bulkGroups: []}]
            """)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void aHiddenRelatedRowGivesANullKeyThroughAJoin(Client client) {
    String query =
        "{ saleGroups(by: [{town: yes}, {shop: {place: yes}}, {region: {name: yes}}]) { key { town shop { place } region { name } } count } }";
    Answer answer =
        client
            .query(query)
            .hasValues("saleGroups.key.town", "BERN", "OSLO", null)
            .hasValues("saleGroups.key.shop.place", "Bern", "Oslo", null)
            .hasValues("saleGroups.key.region.name", "South", "North", null)
            .hasValues("saleGroups.count", 1, 3, 1);
    assertThat(answer.statements().get(0).sql()).contains("LEFT JOIN").doesNotContain("((SELECT");
    client.as(BOARD).query(query).hasValues("saleGroups.key.town", "BERN", "LIMA", "OSLO");
  }

  @OnEachDatabase
  void aSecondRowOfAHasOneDoesNotCountRowsTwice(Client client) {
    client
        .query(
            "{ saleGroups(by: [{shop: {manager: {name: yes}}}]) { key { shop { manager { name } } } count } }")
        .hasValues("saleGroups.key.shop.manager.name", "Ada", "Cy", null)
        .hasValues("saleGroups.count", 3, 1, 1);
  }

  @OnEachDatabase
  void computedFieldsTakeArgumentsInEachPlace(Client client) {
    client
        .query(
            """
        { saleGroups(by: [{times: {args: {factor: 0}}}, {channel: yes}],
                     having: {max: {times: {args: {factor: 2}, greaterThan: 1}}},
                     order: [{sum: {times: {args: {factor: -1}, direction: asc}}}]) {
            key { times channel } sum { a: times(factor: 10) b: times(factor: 100) } } }
        """)
        .has(
            "saleGroups",
            """
            [{key: {times: 0, channel: 'WEB'}, sum: {a: '80', b: '800'}},
             {key: {times: 0, channel: 'STORE'}, sum: {a: '70', b: '700'}}]
            """);
  }

  @OnEachDatabase(Database.H2)
  void aGuardedFieldNeedsItsGuardInEachPlace(Client client) {
    for (String use :
        List.of(
            "(by: [{margin: yes}]) { count }",
            "{ sum { margin } }",
            "{ countDistinct { margin } }",
            "(having: {max: {margin: {equal: 7}}}) { count }",
            "(order: [{avg: {margin: asc}}]) { count }",
            "(where: {margin: {equal: 7}}) { count }")) {
      client
          .as(Viewer.of("2"))
          .query("{ saleGroups" + use + " }")
          .hasError("FORBIDDEN")
          .tookAtMost(0);
      client.as(BOARD).query("{ saleGroups" + use + " }").hasNoErrors();
    }
  }

  @OnEachDatabase(Database.H2)
  void thePolicyOfAListHoldsForItsGroups(Client client) {
    client
        .as(Viewer.of("2"))
        .query("{ shops { auditedGroups { count } } }")
        .hasPartialData(
            "{shops: [{auditedGroups: [{count: 3}]}, {auditedGroups: null}, {auditedGroups: null}]}")
        .hasError("FORBIDDEN");
  }

  @OnEachDatabase(Database.H2)
  void hiddenAndUnlistedFieldsAreNotOffered(Client client) {
    client
        .execute(Request.of("{ saleGroups(by: [{card: yes}]) { count } }"))
        .wasRefused("BAD_USER_INPUT");
    client
        .execute(Request.of("{ shops { auditedGroups { sum { price } } } }"))
        .wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase(Database.H2)
  void mistakesAreNamedBeforeAnyStatementRuns(Client client) {
    Map.of(
            "saleGroups(by: [{units: yes}]) { key { shop { city } } }", "shop.city is not a key",
            "saleGroups(order: [{key: {units: asc}}]) { count }", "units is not a key",
            "saleGroups(by: [{sold: YEAR}, {sold: DAY}]) { count }", "sold is in by twice",
            "saleGroups(timeZone: \"Mars/Olympus\") { count }", "is not a time zone",
            "saleGroups(first: -1) { count }", "first must be at least 0",
            "visitGroups(by: [{clock: DAY}]) { count }", "EXACT or HOUR")
        .forEach(
            (field, message) ->
                client
                    .query("{ " + field + " }")
                    .hasError("BAD_USER_INPUT")
                    .hasMessage(message)
                    .tookAtMost(0));
  }

  @OnEachDatabase
  void theLimitsOfListsApply(Client client) {
    String query = "{ saleGroups(by: [{saleId: yes}, {shop: {city: yes}}]) { count } }";
    for (Limits limits :
        List.of(Limits.defaults().withRows(4), Limits.defaults().withSortSize(1))) {
      client
          .using(jdbi -> ChainSchema.builder(jdbi).limits(limits).build())
          .query(query)
          .hasError("LIMIT_EXCEEDED");
    }
  }

  @OnEachDatabase
  void longKeysMeetTheLimitOnSizeAndAreNotCutOffSilently(Database database) {
    Client client = CHAIN.fresh(database);
    client.sandbox().run("UPDATE shop SET city = city || '" + "x".repeat(900) + "';");
    Limits limits = Limits.defaults().withResponseSize(1000);
    client
        .using(jdbi -> ChainSchema.builder(jdbi).limits(limits).build())
        .execute(Request.of("{ saleGroups(by: [{saleId: yes}, {shop: {city: yes}}]) { count } }"))
        .hasError("LIMIT_EXCEEDED");
  }
}
