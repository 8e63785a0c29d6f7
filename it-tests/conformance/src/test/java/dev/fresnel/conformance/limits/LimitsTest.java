package dev.fresnel.conformance.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import graphql.introspection.IntrospectionQuery;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each setting, lowered, at its edge. {@link SmallHeapTest} tries the defaults. */
class LimitsTest {
  @RegisterExtension static final Fixture HIVE = Fixture.of(HiveSchema::create, Hive::fill);

  private static final Limits DEFAULTS = Limits.defaults();

  private static Client limited(Client client, Limits limits) {
    return client.using(jdbi -> HiveSchema.builder(jdbi).limits(limits).build());
  }

  private static Client limited(Limits limits) {
    return limited(HIVE.on(Database.H2), limits);
  }

  private static Answer exceeds(String limit, Answer answer) {
    assertThat(answer.hasError("LIMIT_EXCEEDED").hasMessage(limit).errors())
        .as(answer::toString)
        .allMatch(error -> error.at("/extensions/limit").asString("").equals(limit));
    return answer;
  }

  /** A limit that holds before execution, where a bare graphql-java gives its own errors. */
  private static void refusesText(String limit, Limits limits, Request within, Request over) {
    Client client = limited(limits);
    client.query(within).hasNoErrors();
    client.instrumented().query(within).hasNoErrors();
    exceeds(limit, client.execute(over)).wasRefused("LIMIT_EXCEEDED");
    exceeds(limit, client.instrumented().executeOnSchema(over)).wasRefused("LIMIT_EXCEEDED");
  }

  /** A limit on the whole request: refused, or on a bare graphql-java failed at each root field. */
  private static void refusesWhole(String limit, Limits limits, Request within, Request over) {
    refusesText(limit, limits, within, over);
    exceeds(limit, limited(limits).executeOnSchema(over)).tookAtMost(0);
  }

  /** A limit on arguments, which no front lets through to the database. */
  private static void refusesInput(String limit, Limits limits, Request within, Request over) {
    Client client = limited(limits);
    client.query(within).hasNoErrors();
    exceeds(limit, client.execute(over)).tookAtMost(0);
    exceeds(limit, client.executeOnSchema(over)).tookAtMost(0);
    exceeds(limit, client.instrumented().executeOnSchema(over)).tookAtMost(0);
  }

  @Test
  void queryLength() {
    refusesText(
        "queryLength",
        DEFAULTS.withQueryLength(100),
        Requests.ofLength(100),
        Requests.ofLength(101));
  }

  @Test
  void tokens() {
    refusesText("tokens", DEFAULTS.withTokens(100), Requests.ofTokens(99), Requests.ofTokens(102));
  }

  @Test
  void depth() {
    refusesWhole("depth", DEFAULTS.withDepth(5), Requests.ofDepth(5), Requests.ofDepth(6));
  }

  @Test
  void depthAndFieldsAreMeasuredWithFragmentsExpanded() {
    refusesWhole(
        "depth",
        DEFAULTS.withDepth(5),
        Requests.ofDoublingFragments(3),
        Requests.ofDoublingFragments(4));
    refusesWhole(
        "fields",
        DEFAULTS.withFields(23),
        Requests.ofDoublingFragments(3),
        Requests.ofDoublingFragments(3, 0));
  }

  @Test
  void aliases() {
    refusesWhole("aliases", DEFAULTS.withAliases(7), Requests.ofAliases(7), Requests.ofAliases(8));
  }

  @Test
  void costTakesAFieldsOverrideAndEachRequestsPageSize() {
    refusesWhole("cost", DEFAULTS.withCost(39_999), Requests.ofHoney(3), Requests.ofHoney(4));
  }

  @Test
  void costMultipliesByDefaultSizesAndByLast() {
    Limits limits = DEFAULTS.withCost(249_999);
    refusesWhole("cost", limits, Requests.ofHoney(24), Request.of("{ cells { data { honey } } }"));
    refusesWhole(
        "cost",
        limits,
        Request.of("{ feed(last: 24) { nodes { honey } } }"),
        Request.of("{ feed(last: 5) { edges { node { below(first: 5) { data { honey } } } } } }"));
  }

  @Test
  void aNegativePageSizeBuysNoCost() {
    exceeds(
        "cost",
        limited(DEFAULTS.withCost(39_999))
            .execute(
                Request.of(
                    "{ a: cells(first: -9) { data { honey } } b: cells(first: 4) { data { honey } }"
                        + " }")));
  }

  @Test
  void inputDepthHoldsForVariablesAndLiterals() {
    Limits limits = DEFAULTS.withInputDepth(5);
    refusesInput("inputDepth", limits, Requests.ofInputDepth(5), Requests.ofInputDepth(6));
    refusesInput(
        "inputDepth",
        limits,
        Request.of("{ take(json: [[[[[1]]]]]) }"),
        Request.of("{ take(json: [[[[[[1]]]]]]) }"));
  }

  @Test
  void filterDepthHoldsForVariablesLiteralsAndSorts() {
    Limits limits = DEFAULTS.withFilterDepth(3);
    IntFunction<Request> nots =
        n ->
            Request.of(
                "{ cells(where: "
                    + Requests.nest("{not: ", "{cellId: {equal: 1}}", "}", n - 1)
                    + ") { data { cellId } } }");
    IntFunction<Request> sorts =
        n ->
            Request.of(
                "{ cells(order: "
                    + Requests.nest("{above: ", "{cellId: asc}", "}", n)
                    + ") { data { cellId } } }");
    for (IntFunction<Request> request : List.of(Requests::ofFilterDepth, nots, sorts)) {
      refusesInput("filterDepth", limits, request.apply(3), request.apply(4));
    }
  }

  @Test
  void filterSize() {
    refusesInput(
        "filterSize",
        DEFAULTS.withFilterSize(9),
        Requests.ofFilterSize(9),
        Requests.ofFilterSize(11));
  }

  @Test
  void sortSize() {
    refusesInput(
        "sortSize", DEFAULTS.withSortSize(2), Requests.ofSortSize(2), Requests.ofSortSize(3));
  }

  @Test
  void maxSize() {
    refusesInput("maxSize", DEFAULTS, Requests.ofPage(1000, 1), Requests.ofPage(1001, 1));
  }

  @Test
  void offset() {
    refusesInput("offset", DEFAULTS.withOffset(20), Requests.ofPage(10, 3), Requests.ofPage(7, 4));
  }

  @Test
  void listSizeHoldsInFiltersAndInTheUsersArguments() {
    Limits limits = DEFAULTS.withListSize(3);
    refusesInput("listSize", limits, Requests.ofListSize(3), Requests.ofListSize(4));
    refusesInput(
        "listSize",
        limits,
        Request.of("{ take(list: [1, 2, 3]) }"),
        Request.of("{ take(list: [1, 2, 3, 4]) }"));
  }

  @Test
  void inputValuesAddsUpAllVariables() {
    Request request = Request.of("query($a: JSON, $b: [Int!]) { take(json: $a, list: $b) }");
    refusesInput(
        "inputValues",
        DEFAULTS.withInputValues(5),
        request.withVariables(Map.of("a", Map.of("k", 1), "b", List.of(1, 2))),
        request.withVariables(Map.of("a", Map.of("k", 1), "b", List.of(1, 2, 3))));
  }

  @Test
  void fragmentsThatNoOperationSpreadsAreMeasuredToo() {
    String chain = Requests.ofFragmentChain(9_000).query();
    Request unused = Request.of("{ take }" + chain.substring(chain.indexOf('}') + 1));
    exceeds("depth", limited(DEFAULTS).execute(unused));
  }

  @Test
  void valuesHoldsForIntrospection() {
    Client client = limited(DEFAULTS.withValues(10));
    client.execute(Request.of(IntrospectionQuery.INTROSPECTION_QUERY)).hasNoErrors();
    exceeds(
        "values",
        client.execute(
            Request.of("{ __schema { types { " + Requests.aliases("name", 5_000) + " } } }")));
  }

  @Test
  void numberLengthCountsTheExponent() {
    Limits limits = DEFAULTS.withNumberLength(30);
    refusesText(
        "numberLength",
        limits,
        Requests.taking("decimal", "Decimal", BigInteger.TEN.pow(28)),
        Requests.taking("decimal", "Decimal", BigInteger.TEN.pow(31)));
    refusesText(
        "numberLength",
        limits,
        Requests.taking("decimal", "Decimal", "1e28"),
        Requests.taking("decimal", "Decimal", "1e31"));
    refusesText(
        "numberLength",
        limits,
        Request.of("{ take(decimal: 1e28) }"),
        Request.of("{ take(decimal: 1e31) }"));
  }

  @OnEachDatabase
  void tooManyRowsAreAnErrorAndNeverACut(Client shared) {
    Client client = limited(shared, DEFAULTS.withRows(101));
    assertThat(client.query("{ firstCells(count: 101) { cellId } }").hasNoErrors().at("firstCells"))
        .hasSize(101);
    exceeds("rows", client.query("{ firstCells(count: 5000) { cellId } }"))
        .hasPartialData("{firstCells: null}")
        .readAtMost(102);
    exceeds("rows", client.query("{ cell(cellId: 1) { comb { cells { cellId } } } }"))
        .hasPartialData("{cell: null}");
  }

  @OnEachDatabase
  void valuesCountEachTimeThatARowIsRepeated(Client shared) {
    Client client = limited(shared, DEFAULTS.withValues(1000));
    assertThat(
            client
                .query(Requests.ofCycles(4, 1))
                .hasNoErrors()
                .values("firstCells.comb.cells.cellId"))
        .hasSize(400);
    exceeds("values", client.query(Requests.ofCycles(11, 1))).hasPartialData("{firstCells: null}");
  }

  @Test
  void valuesCountTheListsOfTheUsersCode() {
    Client client = limited(DEFAULTS.withValues(1000));
    client.query("{ zeros(count: 990) }").hasNoErrors();
    exceeds("values", client.query("{ zeros(count: 1001) }")).hasPartialData("{zeros: null}");
  }

  @OnEachDatabase
  void responseSizeCountsWhatIsReadAndWhatIsRepeated(Client shared) {
    Client client = limited(shared, DEFAULTS.withResponseSize(Hive.SCROLL_LENGTH * 5 / 2));
    client.query("{ scrolls(count: 2) { text } }").hasNoErrors();
    exceeds("responseSize", client.query("{ scrolls(count: 9) { text } }"))
        .hasPartialData("{scrolls: null}")
        .readAtMost(3);
    exceeds("responseSize", client.query("{ scrolls(count: 1) { a: text b: text c: text } }"))
        .hasPartialData("{scrolls: null}");
  }

  @OnEachDatabase
  void theDeadlineCancelsTheRunningStatement(Client shared) throws InterruptedException {
    Client client = limited(shared, DEFAULTS.withDeadline(Duration.ofMillis(300)));
    exceeds("deadline", client.query("{ slow { cellId } }")).hasPartialData("{slow: null}");
    String running =
        switch (client.sandbox().database()) {
          case POSTGRES -> "SELECT query FROM pg_stat_activity WHERE state = 'active'";
          case MARIADB, MYSQL ->
              "SELECT info FROM information_schema.processlist WHERE db = DATABASE()";
          // These run a statement on the thread that has just come back.
          case H2, SQLITE -> null;
        };
    if (running != null) {
      // A server answers before it has cleared up. Left alone, the statement would run far longer.
      Predicate<String> slow = sql -> sql.contains("FROM cell a, cell b");
      for (int i = 0; i < 100 && client.sandbox().select(running).stream().anyMatch(slow); i++) {
        Thread.sleep(20);
      }
      assertThat(client.sandbox().select(running)).noneMatch(slow);
    }
    shared.query("{ cell(cellId: 1) { cellId } }").hasValues("cell.cellId", 1);
  }

  @Test
  void theDeadlineEndsTheWaitForAFuture() {
    exceeds("deadline", limited(DEFAULTS.withDeadline(Duration.ofMillis(200))).query("{ never }"));
  }

  @Test
  void theCacheOfPlansIsBounded() {
    AtomicInteger parsed = new AtomicInteger();
    RequestListener counting =
        new RequestListener() {
          @Override
          public void phase(Phase phase, Duration took) {
            parsed.addAndGet(phase == Phase.PARSE ? 1 : 0);
          }
        };
    Api api =
        HiveSchema.builder(HIVE.on(Database.H2).sandbox().jdbi())
            .limits(DEFAULTS.withCachedQueries(10))
            .listener(request -> counting)
            .build();
    for (int i = 0; i < 1000; i++) {
      api.execute(Request.of("{ zeros(count: " + i % 500 + ") }"));
    }
    assertThat(parsed).hasValueGreaterThan(750);
  }

  @Test
  void aLimitMustBePositive() {
    assertThatThrownBy(() -> DEFAULTS.withRows(0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("rows");
  }
}
