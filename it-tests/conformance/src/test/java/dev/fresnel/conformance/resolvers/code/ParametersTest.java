package dev.fresnel.conformance.resolvers.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.resolvers.code.Shop.Archive;
import dev.fresnel.conformance.resolvers.code.Shop.Till;
import dev.fresnel.conformance.resolvers.code.Shop.Warehouse;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.Locale;
import org.junit.jupiter.api.extension.RegisterExtension;

class ParametersTest {
  @RegisterExtension
  static final Fixture SHOP =
      Fixture.of(jdbi -> ShopSchema.create(jdbi, new Archive(jdbi), new Warehouse()), Shop.ROWS);

  @OnEachDatabase
  void anInstanceMethodGetsItsWholeRowWithHiddenColumns(Client client) {
    client
        .query("{ authors { contact } }")
        .hasValues("authors.contact", "Ann <a@x>", "Bo <b@x>", "Cy <null>")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aStaticMethodReadsOnlyWhatItNames(Client client) {
    Answer answer =
        client
            .query("{ books { label } }")
            .hasValues("books.label", "Ann: Ash", "Ann: Birch", "Bo: Cedar", "Ann: Dogwood")
            .tookAtMost(2);
    assertThat(answer.sql().toLowerCase(Locale.ROOT)).doesNotContain("pages", "email", "sequel_id");
  }

  @OnEachDatabase
  void aliasesKeepTheirOwnArguments(Client client) {
    client
        .query("{ books { a: label(separator: \"-\") b: label(separator: \"+\") } }")
        .has("books.0", "{a: 'Ann-Ash', b: 'Ann+Ash'}")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void withTakesCountsAndHiddenAggregates(Client client) {
    client
        .query("{ authors { output } }")
        .hasValues("authors.output", "3/800", "1/200", "0/0")
        .tookAtMost(3);
    client
        .query("{ books { shelfMates } }")
        .hasValues("books.shelfMates", 2, 2, 0, 2)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aPathIsNullWhereARelationOnItIs(Client client) {
    client
        .query("{ books { continuedBy } }")
        .hasValues("books.continuedBy", "Bo", null, "Ann", null)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void theUsersOwnJdbiCallsShareTheRequestsConnection(Client client) {
    client.query("{ books { reprints } }").hasValues("books.reprints", 1, 2, 3, 4);
  }

  @OnEachDatabase(Database.H2)
  void viewerLocaleAndContextAreNotArguments(Client client) {
    client
        .query(
            Request.of("{ greeting hasTill }")
                .withViewer(Viewer.of("7"))
                .withLocale(Locale.FRENCH)
                .withContext(Till.class, new Till("EUR")))
        .hasData("{greeting: '7 fr EUR', hasTill: true}")
        .tookAtMost(0);
    assertThat(ShopSchema.sdl()).contains("greeting: String\n");
  }

  @OnEachDatabase(Database.H2)
  void aMissingContextFailsItsFieldUnlessItIsNullable(Client client) {
    client
        .query("{ greeting hasTill }")
        .hasPartialData("{greeting: null, hasTill: false}")
        .hasErrors("INTERNAL_SERVER_ERROR at greeting");
  }

  @OnEachDatabase(Database.H2)
  void theSelectionFollowsFragmentsAliasesAndEachRequestsSkips(Client client) {
    String query =
        "query($no: Boolean!) { probe(size: 3) { reason ...Deep @skip(if: $no) } } fragment Deep on"
            + " Pick { b: book { author { n: name } } }";
    client
        .query(query, "{no: false}")
        .has("probe.reason", "'Query.probe {size=3} [book, reason] true'");
    client.query(query, "{no: true}").has("probe.reason", "'Query.probe {size=3} [reason] false'");
  }

  @OnEachDatabase
  void aBatchMethodIsCalledOnceForTheChildrenOfAllParents(Client shared) {
    Warehouse warehouse = new Warehouse();
    shared
        .using(jdbi -> ShopSchema.create(jdbi, new Archive(jdbi), warehouse))
        .query("{ authors { books { stock(reserved: 1) bin } } }")
        .hasValues("authors.books.stock", 9, 19, 39, 29)
        .hasValues("authors.books.bin", "A", "B", "D", "C")
        .tookAtMost(2);
    // Once on each front.
    assertThat(warehouse.calls)
        .containsExactlyInAnyOrder("stock of 4", "bins of 4", "stock of 4", "bins of 4");
  }

  @OnEachDatabase
  void aBatchMayAnswerWithAMapThatLeavesParentsOut(Client client) {
    client
        .query("{ books { signedBy { bookCount } } }")
        .hasValues("books.signedBy.bookCount", null, 3, null, 3)
        .tookAtMost(3);
  }

  @OnEachDatabase(Database.H2)
  void aBatchOfTheWrongLengthFailsForEveryParent(Client client) {
    client
        .query("{ books { miscounted } }")
        .hasError("INTERNAL_SERVER_ERROR")
        .hasPartialData(
            "{books: [{miscounted: null}, {miscounted: null}, {miscounted: null}, {miscounted:"
                + " null}]}");
  }
}
