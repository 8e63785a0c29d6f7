package dev.fresnel.conformance.resolvers.middleware;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

class MiddlewareTest {
  @RegisterExtension
  static final Fixture MENU =
      Fixture.of(
          jdbi ->
              MenuSchema.create(
                  jdbi,
                  new Menu.Phrasebook(
                      Map.of("de Soup", "Suppe", "fr Soup", "Soupe", "de Bread", "Brot"))),
          """
          CREATE TABLE kitchen (kitchen_id INT PRIMARY KEY, city VARCHAR(20) NOT NULL,
            cook VARCHAR(20) NOT NULL, discount INT NOT NULL);
          CREATE TABLE dish (dish_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL, price INT NOT NULL,
            kitchen_id INT NOT NULL);
          INSERT INTO kitchen VALUES (1, 'Oslo', 'Ida', 1), (2, 'Lima', 'Paz', 3);
          INSERT INTO dish VALUES (1, 'Soup', 10, 1), (2, 'Bread', 5, 2), (36, 'Tea', 4, 1);
          """);

  @OnEachDatabase
  void translateAddsAnArgumentAndFallsBackToTheRequestsLocale(Client client) {
    client
        .query(
            Request.of("{ dishes { name french: name(locale: \"fr\") } }")
                .withLocale(Locale.GERMANY))
        .hasValues("dishes.name", "Suppe", "Brot", "Tea")
        .hasValues("dishes.french", "Soupe", "Bread", "Tea")
        .tookAtMost(1);
    client.query("{ dishes { name } }").hasValues("dishes.name", "Soup", "Bread", "Tea");
  }

  @OnEachDatabase
  void filtersSortsAndWithSeeTheStoredValue(Client client) {
    client
        .query(
            Request.of(
                    "{ dishes(where: {name: {in: [\"Soup\", \"Brot\"]}}) { name cutThenWrapped } }")
                .withLocale(Locale.GERMAN))
        .hasData("{dishes: [{name: 'Suppe', cutThenWrapped: '(SO)'}]}");
  }

  @OnEachDatabase(Database.H2)
  void theFirstAnnotationWrittenIsTheOutermost(Client client) {
    client
        .query("{ dishes { cutThenWrapped wrappedThenCut } }")
        .has("dishes.0", "{cutThenWrapped: '(SO)', wrappedThenCut: '(s'}");
  }

  @OnEachDatabase(Database.H2)
  void aTypesMiddlewareComesFirstAndTakesOnlyTheFieldsThatItFits(Client client) {
    client
        .query("{ kitchens { city cook discount } }")
        .has("kitchens.0", "{city: '<Oslo>', cook: '<(Ida)>', discount: 1}");
  }

  @OnEachDatabase
  void middlewareOnARelationOrWithAPathKeepsTheBatch(Client client) {
    client
        .query("{ kitchens { dishes { price } } }")
        .hasValues("kitchens.dishes.price", 9, 3, 2)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aFieldWhoseMiddlewareNeverGoesOnCostsNoStatement(Client client) {
    client
        .query("{ kitchens(closed: true) { city } }")
        .hasErrors("CLOSED at kitchens")
        .tookAtMost(0);
    client
        .query("{ kitchens { dishes(closed: true) { name } } }")
        .hasErrors("CLOSED at kitchens.0.dishes", "CLOSED at kitchens.1.dishes")
        .tookAtMost(1);
  }

  @OnEachDatabase(Database.H2)
  void nextThrowsWhatTheResolverThrewForThatParentAlone(Client client) {
    client
        .query("{ dishes { risky } }")
        .hasValues("dishes.risky", "fine", "rescued from two", "fine");
  }

  @OnEachDatabase
  void aTransformerDecodesAnArgumentBeforeItReachesSql(Client client) {
    client
        .query(
            "{ dish(dishId: \"10\") { name } some(codes: [\"2\", \"10\"]) { name } named(name: \""
                + " Soup\\t\") { dishId } }")
        .hasData(
            "{dish: {name: 'Tea'}, some: [{name: 'Bread'}, {name: 'Tea'}], named: [{dishId: '1'}]}")
        .tookAtMost(3);
  }

  @OnEachDatabase(Database.H2)
  void aTransformerMayRefuseAValue(Client client) {
    client
        .query("{ dish(dishId: \"?\") { name } }")
        .hasErrors("BAD_USER_INPUT at dish")
        .hasMessage("? is no code")
        .tookAtMost(0);
  }

  @OnEachDatabase(Database.H2)
  void transformersRunInWrittenOrderForEachViewerAndNeverSeeNull(Client client) {
    String query = "{ echo(early: \" a \", late: \" b \", absent: null) }";
    client.query(query).hasData("{echo: 'a!|b !|null'}");
    client.as(Viewer.of("7")).query(query).hasData("{echo: 'a!7|b !7|null'}");
  }

  @OnEachDatabase(Database.H2)
  void transformersReachTheFieldsOfInputsInVariables(Client client) {
    client
        .query(
            "query($orders: [Order!]!) { place(orders: $orders) }",
            "{orders: [{dish: 'z', note: ' hot '}, {dish: '10', note: '  '}]}")
        .hasData("{place: ['35 hot', '36 null']}");
  }
}
