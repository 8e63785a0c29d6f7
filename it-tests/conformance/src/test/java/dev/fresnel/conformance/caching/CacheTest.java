package dev.fresnel.conformance.caching;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.CacheStore;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Viewer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A query runs on both fronts, so the second always reads what the first has cached. */
class CacheTest {
  @RegisterExtension
  static final Fixture KITCHEN = Fixture.of(jdbi -> builder(jdbi).build(), Kitchen.TABLES);

  private static final Viewer ANN = Viewer.of("ann");
  private static final Viewer BO = Viewer.of("bo");
  private static final String STARS = "{ dishes { stars } }";

  private static Api.Builder builder(Jdbi jdbi) {
    return KitchenSchema.builder(jdbi, new Kitchen.Counter());
  }

  private static Answer mutate(Client client, String field) {
    return client.execute(Request.of("mutation { " + field + " }"));
  }

  @OnEachDatabase
  void aValueIsKeptByParentAndOnlyTheMissingAreResolved(Database database) {
    Client client = KITCHEN.fresh(database);
    client.query("{ dish(dishId: 2) { stars } }").hasValues("dish.stars", 4);

    client.sandbox().run("UPDATE review SET stars = 1");

    client.query(STARS).hasValues("dishes.stars", 1, 4);
  }

  @Test
  void aValueGoesWhenItsAgeIsUp() throws InterruptedException {
    Client client = KITCHEN.fresh(Database.H2);
    client.execute(Request.of("{ brief }")).hasValues("brief", 1);

    Thread.sleep(1_100);

    client.execute(Request.of("{ brief }")).hasValues("brief", 2);
  }

  @Test
  void argumentsAndTheLocaleAreTheKeyHoweverTheyAreWritten() {
    Client client = KITCHEN.fresh(Database.H2);

    client.query("{ serve(order: {plates: 1, wish: \"a\"}) }").hasValues("serve", "1a#1");
    client.query("{ s: serve(order: {wish: \"a\", plates: 1}) }").hasValues("s", "1a#1");
    client
        .query("query($o: Order) { serve(order: $o) }", "{o: {plates: 1, wish: 'a'}}")
        .hasValues("serve", "1a#1");
    client.query("{ serve(order: {plates: 2, wish: \"a\"}) }").hasValues("serve", "2a#2");
    client.query(Request.of("{ serve }").withLocale(Locale.GERMAN)).hasValues("serve", "#3");
    client.query(Request.of("{ serve }").withLocale(Locale.FRENCH)).hasValues("serve", "#4");
  }

  @Test
  void argumentsThatPrintAlikeHaveValuesOfTheirOwn() {
    Client client = KITCHEN.fresh(Database.H2);

    client.query("{ echo(value: 1) }").hasValues("echo", "1");
    client.query("{ echo(value: \"1\") }").hasValues("echo", "\"1\"");
    client.query("{ redeem(voucher: \"hers\") }").hasValues("redeem", "hers");
    client.query("{ redeem(voucher: \"his\") }").hasValues("redeem", "his");
  }

  @Test
  void aNullIsKeptButAnErrorIsNot() {
    Client client = KITCHEN.fresh(Database.H2);

    client.execute(Request.of("{ flaky }")).hasError("CONFLICT");
    client.query("{ flaky }").hasData("{flaky: null}");
  }

  @Test
  void aKeptObjectServesAnySelection() {
    Client client = KITCHEN.fresh(Database.H2);

    client.query("{ tally { stars } }").hasValues("tally.stars", 1);
    client
        .query("{ tally { stars dishes { name reviews { stars } } } }")
        .hasData("{tally: {stars: 1, dishes: [{name: 'Soup', reviews: [{stars: 3}]}]}}");
  }

  @OnEachDatabase
  void aKeptRelationServesAnySelectionWithoutAStatement(Database database) {
    Client client = KITCHEN.fresh(database);
    client.query("{ dishes { reviews { reviewId } reviewCount } }").hasNoErrors();

    client
        .query("{ dishes { reviews { stars } reviewCount } }")
        .hasValues("dishes.reviews.stars", 3, 4)
        .tookAtMost(1);
    client
        .query("{ dishes { reviews(where: {stars: {equal: 4}}) { stars } } }")
        .hasValues("dishes.reviews.stars", 4);
  }

  @OnEachDatabase
  void generatedWritesClearWhatDependsOnTheirTablesNestedOnesToo(Database database) {
    Client client = KITCHEN.fresh(database);
    String query = "{ dish(dishId: 1) { shout stars reviewCount spices { spiceId } } }";
    client.query(query).hasData("{dish: {shout: 'Soup!', stars: 3, reviewCount: 1, spices: []}}");

    mutate(client, "updateReview(reviewId: 1, input: {stars: 5}) { stars }").hasNoErrors();
    client.query(query).hasValues("dish.stars", 5);
    update(client, "name: \"Stew\"");
    client.query(query).hasValues("dish.shout", "Stew!");
    update(client, "reviews: {create: [{reviewId: 3, stars: 1}]}");
    client.query(query).hasValues("dish.reviewCount", 2);
    update(client, "spices: {connect: [1]}");
    client.query(query).hasValues("dish.spices.spiceId", 1);
    mutate(client, "deleteReview(reviewId: 3) { stars }").hasNoErrors();
    client.query(query).hasValues("dish.reviewCount", 1);
  }

  private static void update(Client client, String input) {
    mutate(client, "updateDish(dishId: 1, input: {" + input + "}) { dishId }").hasNoErrors();
  }

  @OnEachDatabase
  void aMutationOfTheUsersClearsOnlyIfItCommits(Database database) {
    Client client = KITCHEN.fresh(database);
    client.query(STARS).hasValues("dishes.stars", 3, 4);
    client.sandbox().run("UPDATE review SET stars = 1");

    mutate(client, "rate(stars: 9)").hasError("BAD_USER_INPUT");
    client.query(STARS).hasValues("dishes.stars", 3, 4);
    mutate(client, "rate(stars: 2)").hasNoErrors();
    client.query(STARS).hasValues("dishes.stars", 2, 2);
  }

  @OnEachDatabase
  void aHostsTransactionNeitherReadsNorFillsTheCacheAndClearsItOnCommit(Database database) {
    Client client = KITCHEN.fresh(database);
    client.query(STARS).hasValues("dishes.stars", 3, 4);

    try (Handle handle = client.sandbox().jdbi().open()) {
      Request rate = Request.of("mutation { rate(stars: 1) }").withContext(Handle.class, handle);
      handle.begin();
      client.execute(rate).hasNoErrors();
      client
          .query(Request.of(STARS).withContext(Handle.class, handle))
          .hasValues("dishes.stars", 1, 1);
      client.query(STARS).hasValues("dishes.stars", 3, 4);
      handle.commit();
    }

    client.query(STARS).hasValues("dishes.stars", 1, 1);
  }

  @Test
  void aMutationsSelectionIsAlwaysFresh() {
    Client client = KITCHEN.fresh(Database.H2);
    client.query(STARS).hasNoErrors();
    client.sandbox().run("UPDATE review SET stars = 1");

    mutate(client, "updateDish(dishId: 1, input: {}) { stars }").hasValues("updateDish.stars", 1);
  }

  @Test
  void aValueIsSharedByRolesUnlessTheViewerOrTheContextWasAsked() {
    Client client = KITCHEN.fresh(Database.H2);
    Request tenant = Request.of("{ tenant }");

    client.as(ANN).query("{ serve }").hasValues("serve", "#1");
    client.as(BO).query("{ serve }").hasValues("serve", "#1");
    client.as(Viewer.of("bo", "CHEF")).query("{ serve }").hasValues("serve", "#2");
    client.as(ANN).query("{ mine }").hasValues("mine", "ann#3");
    client.as(BO).query("{ mine }").hasValues("mine", "bo#4");
    client.as(ANN.withAttribute("hat", "no")).query("{ mine }").hasValues("mine", "ann#5");
    client.as(ANN).query("{ mine }").hasValues("mine", "ann#3");
    client
        .execute(tenant.withContext(Kitchen.Tenant.class, new Kitchen.Tenant("a")))
        .hasValues("tenant", "a#6");
    client
        .execute(tenant.withContext(Kitchen.Tenant.class, new Kitchen.Tenant("b")))
        .hasValues("tenant", "b#7");
  }

  @OnEachDatabase
  void whatRowRulesHaveShapedStaysWithItsViewer(Database database) {
    Client client = KITCHEN.fresh(database);
    String query =
        "{ dish(dishId: 1) { notes { noteId } noteCount notesSeen } everyNote { noteId } }";
    String answer = "{dish: {notes: %1$s, noteCount: %2$d, notesSeen: %3$d}, everyNote: %1$s}";

    client
        .as(Viewer.of("cy", "CHEF"))
        .query(query)
        .hasData(answer.formatted("[{noteId: '1'}, {noteId: '2'}]", 2, 3));
    client.as(ANN).query(query).hasData(answer.formatted("[{noteId: '1'}]", 1, 1));
    client.as(BO).query(query).hasData(answer.formatted("[{noteId: '2'}]", 1, 2));
    client.as(Viewer.of("di")).query(query).hasData(answer.formatted("[]", 0, 0));
  }

  @Test
  void guardsAndPoliciesStandBeforeAKeptValue() {
    Client client = KITCHEN.fresh(Database.H2);

    client.as(ANN.withAttribute("hat", "yes")).query("{ recipe }").hasValues("recipe", 1);
    client.as(ANN).query("{ recipe }").hasError("FORBIDDEN");
    client.query("{ recipe }").hasError("UNAUTHENTICATED");
  }

  @Test
  void aParentThatWasNeverStoredLeavesNothingForTheStoredOne() {
    Client client = KITCHEN.fresh(Database.H2);

    client
        .as(ANN)
        .query("{ preview(dishId: 1, name: \"Hers\") { shout } }")
        .hasValues("preview.shout", "Hers!");

    client.as(BO).query("{ dish(dishId: 1) { shout } }").hasValues("dish.shout", "Soup!");
  }

  @Test
  void aWriteBetweenAParentsReadAndItsFieldLeavesNothingStale() {
    Client plain = KITCHEN.fresh(Database.H2);
    CacheStore store = CacheStore.inProcess(100_000);
    Client client = plain.using(jdbi -> builder(jdbi).cacheStore(store).build());
    RequestListener overtaken =
        new RequestListener() {
          @Override
          public void statement(String sql, Duration took, int rows) {
            CompletableFuture.runAsync(() -> update(client, "name: \"Stew\"")).join();
          }
        };
    Request request = Request.of("{ dish(dishId: 1) { shout } }");

    builder(plain.sandbox().jdbi())
        .cacheStore(store)
        .listener(any -> overtaken)
        .build()
        .execute(request);

    client.query(request).hasValues("dish.shout", "Stew!");
  }

  @Test
  void apisThatShareAStoreShareValuesAndClears() {
    CacheStore store = CacheStore.inProcess(100_000);
    Client one = KITCHEN.fresh(Database.H2).using(jdbi -> builder(jdbi).cacheStore(store).build());
    Client other = one.using(jdbi -> builder(jdbi).cacheStore(store).build());
    one.query(STARS).hasNoErrors();
    one.sandbox().run("UPDATE review SET stars = 1");

    other.query(STARS).hasValues("dishes.stars", 3, 4);
    mutate(other, "rate(stars: 2)").hasNoErrors();
    one.query(STARS).hasValues("dishes.stars", 2, 2);
  }

  @Test
  void aStoreThatThrowsFailsNoRequest() {
    CacheStore broken =
        new CacheStore() {
          @Override
          public Map<String, String> get(List<String> keys) {
            throw new IllegalStateException("down");
          }

          @Override
          public void put(Map<String, String> entries, Duration age) {
            throw new IllegalStateException("down");
          }
        };
    Client client =
        KITCHEN.fresh(Database.H2).using(jdbi -> builder(jdbi).cacheStore(broken).build());

    mutate(client, "rate(stars: 2)").hasNoErrors();
    client.query(STARS).hasValues("dishes.stars", 2, 2);
  }
}
