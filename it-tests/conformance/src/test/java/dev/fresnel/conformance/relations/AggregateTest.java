package dev.fresnel.conformance.relations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.math.BigDecimal;
import org.junit.jupiter.api.extension.RegisterExtension;

class AggregateTest {
  @RegisterExtension static final Fixture LIBRARY = LibraryRows.fixture();

  @OnEachDatabase
  void countsAndSumsAreZeroOverNoRowsAndTheOthersNull(Client client) {
    client
        .query("{ authors { bookCount pageTotal meanPages debut lastTitle } }")
        .hasData(
            """
            {authors: [
              {bookCount: 3, pageTotal: '600', meanPages: 200.0, debut: '2001-05-01', lastTitle: 'Tides'},
              {bookCount: 2, pageTotal: '501', meanPages: 250.5, debut: '1999-12-31', lastTitle: 'Moors'},
              {bookCount: 1, pageTotal: '120', meanPages: 120.0, debut: null, lastTitle: 'Caves'},
              {bookCount: 0, pageTotal: '0', meanPages: null, debut: null, lastTitle: null}]}\
            """)
        .tookAtMost(6);
  }

  @OnEachDatabase
  void aSumOfDecimalsIsExact(Client client) {
    client
        .query("{ authors { priceTotal } }")
        .has("authors.0.priceTotal", "'30.75'")
        .has("authors.1.priceTotal", "'0.30'");
  }

  @OnEachDatabase
  void aSumOfOnlyNullsIsZero(Client client) {
    assertThat(client.query("{ author(authorId: 3) { priceTotal } }").values("author.priceTotal"))
        .map(BigDecimal::new)
        .singleElement()
        .satisfies(sum -> assertThat(sum).isZero());
  }

  @OnEachDatabase
  void aSharedChildCountsForEachParent(Client client) {
    client
        .query("{ tags { pageTotal } }")
        .hasValues("tags.pageTotal", 451, 701, 851, 0)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void anAggregateOfARelationHonoursItsFilter(Client client) {
    client
        .query(
            """
            { authors {
                thick: matchingBooks(where: {pages: {greaterThan: 150}})
                priced: matchingBooks(where: {price: {isNotNull: yes}})
                priceTotal(where: {title: {in: ["Tides", "Moors"]}}) } }\
            """)
        .hasValues("authors.thick", 2, 1, 0, 0)
        .hasValues("authors.priced", 2, 2, 0, 0)
        .has("authors.0.priceTotal", "'10.50'")
        .tookAtMost(4);
  }

  @OnEachDatabase
  void aRootAggregateCoversItsTable(Client client) {
    client
        .query("{ bookCount pageTotal meanPages lowestPrice lastPublished(authorId: 1) }")
        .hasData(
            "{bookCount: 7, pageTotal: '2121', meanPages: 303.0, lowestPrice: '0.10',"
                + " lastPublished: '2010-01-01'}")
        .tookAtMost(5)
        .readAtMost(5);
  }

  @OnEachDatabase
  void aRootAggregateHonoursItsFilter(Client client) {
    String query =
        "query($w: BookWhere) { bookCount(where: $w) pageTotal(where: $w) meanPages(where: $w)"
            + " lowestPrice(where: $w) }";

    client
        .query(query, "{w: {author: {where: {name: {equal: 'Ada'}}}}}")
        .hasData("{bookCount: 3, pageTotal: '600', meanPages: 200.0, lowestPrice: '10.50'}");
    client
        .query(query, "{w: {pages: {lessThan: 0}}}")
        .hasData("{bookCount: 0, pageTotal: '0', meanPages: null, lowestPrice: null}");
  }

  @OnEachDatabase
  void aMeanOfIntegersKeepsItsFractionOnEveryDatabase(Client client) {
    Answer answer = client.query("{ meanPages(where: {bookId: {in: [1, 2, 5]}}) }");

    assertThat(answer.at("meanPages").asDouble()).isCloseTo(851 / 3.0, within(1e-9));
  }

  @OnEachDatabase
  void anAggregateIsAFieldOfFiltersAndSorts(Client client) {
    client
        .query(
            """
            { many: authors(where: {bookCount: {greaterThan: 1}}) { name }
              none: authors(where: {pageTotal: {equal: 0}}) { name }
              undated: authors(where: {debut: {isNull: yes}}) { name }
              early: authors(where: {debut: {lessThan: "2000-01-01"}}) { name }
              rich: authors(where: {priceTotal: {greaterThan: "4.5"}}) { name }
              byMean: authors(order: [{meanPages: desc}]) { name }
              byTotal: authors(order: [{pageTotal: asc}]) { name } }\
            """)
        .hasValues("many.name", "Ada", "Ben")
        .hasValues("none.name", "Dee")
        .hasValues("undated.name", "Cy", "Dee")
        .hasValues("early.name", "Ben")
        .hasValues("rich.name", "Ada")
        .hasValues("byMean.name", "Dee", "Ben", "Ada", "Cy")
        .hasValues("byTotal.name", "Dee", "Cy", "Ben", "Ada")
        .tookAtMost(7);
  }
}
