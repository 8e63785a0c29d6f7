package dev.fresnel.conformance.fronts;

import static dev.fresnel.conformance.harness.Database.H2;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import graphql.introspection.IntrospectionQuery;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Both fronts read a document as the specification says. */
class SelectionTest {
  @RegisterExtension static final Fixture ORCHARD = OrchardRows.fixture();

  @OnEachDatabase
  void fieldsOfOneKeyAreMergedInTheOrderOfFirstMention(Client client) {
    client
        .query(
            """
            { tree(treeId: 2) { fruits { name } ...F height }
              ... { tree(treeId: 2) { name fruits { tree { name } } } } }
            fragment F on Tree { name fruits { fruitId } }\
            """)
        .hasData(
            "{tree: {fruits: [{name: 'Mission', fruitId: '3', tree: {name: 'Fig'}}], name: 'Fig',"
                + " height: 0}}")
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aliasesMaySwapNamesAndNeverReachTheSql(Client client) {
    String alias = "zz" + "long".repeat(30);
    Answer answer =
        client
            .query(
                "{ tree(treeId: 1) { height: name name: height %sA: times %<sB: times(factor: 3) %<sC: fruitCount } }"
                    .formatted(alias))
            .hasData(
                "{tree: {height: 'Apple', name: 3, %sA: 6, %<sB: 9, %<sC: 2}}".formatted(alias));

    assertThat(answer.sql()).doesNotContainIgnoringCase("zzlong");
  }

  @OnEachDatabase
  void rowsOfDifferentTypesWithOneIdAreNotMixedUp(Client client) {
    client
        .query("{ finds { ... on Tree { kin: fruits { name } } ... on Fruit { tree { name } } } }")
        .hasData(
            """
            {finds: [
              {kin: [{name: 'Gala'}, {name: 'Fuji'}]}, {tree: {name: 'Apple'}},
              {kin: [{name: 'Mission'}]}, {tree: {name: 'Fig'}}]}\
            """)
        .tookAtMost(2);
  }

  @OnEachDatabase(H2)
  void aCachedPlanKeepsNoSkip(Client client) {
    String query =
        """
        query($skip: Boolean!, $include: Boolean = true) {
          tree(treeId: 2) { name @skip(if: $skip) @include(if: $include) ...F @skip(if: $skip) ... @include(if: $include) { height } } }
        fragment F on Tree { fruits { name } }\
        """;

    client.query(query, "{skip: true}").hasData("{tree: {height: 0}}").tookAtMost(1);
    client
        .query(query, "{skip: false}")
        .hasData("{tree: {name: 'Fig', fruits: [{name: 'Mission'}], height: 0}}");
    client
        .query(query, "{skip: false, include: false}")
        .hasData("{tree: {fruits: [{name: 'Mission'}]}}");
    client.query(query, "{skip: true, include: false}").hasData("{tree: {}}");
  }

  @OnEachDatabase(H2)
  void aCachedPlanKeepsNoVariableOrViewer(Client client) {
    String query =
        "query($w: TreeWhere, $o: [TreeOrder!], $f: Int = 10) { me trees(where: $w, order: $o) {"
            + " times(factor: $f) } }";

    client
        .as(Viewer.of("ann"))
        .query(query, "{w: {height: {equal: 3}}, f: 1}")
        .hasData("{me: 'ann', trees: [{times: 3}]}");
    client
        .as(Viewer.of("bob"))
        .query(query, "{o: [{height: 'desc'}]}")
        .hasData("{me: 'bob', trees: [{times: 200}, {times: 30}, {times: 0}]}");
    client.query(query, "{w: {name: {equal: 'Oak'}}}").hasData("{me: null, trees: [{times: 200}]}");
  }

  @OnEachDatabase(H2)
  void onePlanServesManyThreadsAtOnce(Client client) {
    String query =
        "query($f: Int!, $s: Boolean!) { me tree(treeId: 1) { times(factor: $f) fruitCount"
            + " @skip(if: $s) } }";

    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i -> {
              Request request =
                  Request.of(query)
                      .withVariables(Map.of("f", i, "s", i % 2 == 0))
                      .withViewer(Viewer.of("v" + i));
              Map<String, Object> tree =
                  i % 2 == 0 ? Map.of("times", 3 * i) : Map.of("times", 3 * i, "fruitCount", 2);

              assertThat(client.api().execute(request).data())
                  .isEqualTo(Map.of("me", "v" + i, "tree", tree));
            });
  }

  @OnEachDatabase(H2)
  void theOperationNameChoosesAmongOperations(Client client) {
    Request request = Request.of("query A { a: __typename } query B { b: __typename }");

    client.query(request.withOperationName("A")).hasData("{a: 'Query'}");
    client.query(request.withOperationName("B")).hasData("{b: 'Query'}");
    client.execute(request).wasRefused("BAD_USER_INPUT");
    client.execute(request.withOperationName("C")).wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase(H2)
  void introspectionWorksAloneAndBesideData(Client client) {
    assertThat(
            client
                .query(IntrospectionQuery.INTROSPECTION_QUERY)
                .hasNoErrors()
                .tookAtMost(0)
                .values("__schema.types.name"))
        .contains("Tree", "TreeWhere", "FruitConnection", "Find");
    client
        .query(
            "{ ...Meta trees { fruits { name } } } fragment Meta on Query { __type(name: \"Find\")"
                + " { kind } }")
        .hasValues("__type.kind", "UNION")
        .hasValues("trees.fruits.name", "Gala", "Fuji", "Mission")
        .tookAtMost(2);
  }

  @OnEachDatabase(H2)
  void aResponseIsTheSameInEachOfItsForms(Client client) throws IOException {
    Response response = client.api().execute(Request.of("{ tree(treeId: 1) { name height } }"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    response.writeTo(out);

    assertThat(
            List.of(
                response.json(), out.toString(UTF_8), UTF_8.decode(response.bytes()).toString()))
        .containsOnly("{\"data\":{\"tree\":{\"name\":\"Apple\",\"height\":3}}}");
    assertThat(response.data()).isEqualTo(Map.of("tree", Map.of("name", "Apple", "height", 3)));
    assertThat(response.errors()).isEmpty();
  }
}
