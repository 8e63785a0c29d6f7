package dev.fresnel.conformance.resolvers.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.resolvers.code.Shop.Archive;
import dev.fresnel.conformance.resolvers.code.Shop.Warehouse;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.extension.RegisterExtension;

class NamespaceTest {
  @RegisterExtension
  static final Fixture SHOP =
      Fixture.of(jdbi -> ShopSchema.create(jdbi, new Archive(jdbi), new Warehouse()), Shop.ROWS);

  private static final List<BiFunction<Client, Request, Answer>> FRONTS =
      List.of(Client::execute, Client::executeOnSchema);

  @OnEachDatabase
  void classesShareANamespaceThatNeedsNoResolver(Client client) {
    client
        .query("{ stockroom { __typename shelves titles } }")
        .hasData("{stockroom: {__typename: 'StockroomQuery', shelves: 7, titles: 4}}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void eachMutationAndItsSelectionEndBeforeTheNextBegins(Database database) {
    Request request =
        Request.of(
            """
            mutation { stockroom {
              z: rename(authorId: 2, suffix: "1") { books { label } }
              a: rename(authorId: 2, suffix: "2") { books { label } } }
              again: stockroom { rename(authorId: 2, suffix: "3") { name } } }
            """);
    for (var front : FRONTS) {
      front
          .apply(SHOP.fresh(database), request)
          .hasData(
              """
              {stockroom: {z: {books: [{label: 'Bo1: Cedar'}]}, a: {books: [{label: 'Bo12: Cedar'}]}},
               again: {rename: {name: 'Bo123'}}}
              """);
    }
  }

  @OnEachDatabase
  void aFailedMutationIsRolledBackAndStopsThoseAfterIt(Database database) {
    Request request =
        Request.of(
            """
            mutation { stockroom {
              a: rename(authorId: 1, suffix: "1") { name }
              b: rename(authorId: 2, suffix: "!") { name }
              c: rename(authorId: 3, suffix: "3") { name } } }
            """);
    for (var front : FRONTS) {
      Client client = SHOP.fresh(database);
      front.apply(client, request).hasErrors("LOUD at stockroom.b", "CONFLICT at stockroom.c");
      assertThat(client.sandbox().select("SELECT name FROM author ORDER BY author_id"))
          .containsExactly("Ann1", "Bo", "Cy");
    }
  }
}
