package dev.fresnel.conformance.fronts;

import static dev.fresnel.conformance.harness.Database.H2;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds {@code api.execute} to graphql-java on documents that nobody chose. */
class RandomDocumentTest {
  @RegisterExtension static final Fixture ORCHARD = OrchardRows.fixture();

  /** The fields of each type; an arrow gives the type of one that needs a selection. */
  private static final Map<String, List<String>> FIELDS =
      Map.of(
          "Query",
              List.of(
                  "trees>Tree",
                  "tree(treeId: 1)>Tree",
                  "tree(treeId: 2)>Tree",
                  "row>Tree",
                  "finds>Find",
                  "fruits(first: 3)>FruitPaginator",
                  "me"),
          "Tree",
              List.of(
                  "name",
                  "height",
                  "fruitCount",
                  "optional",
                  "required",
                  "times",
                  "times(factor: $n)",
                  "fruits>Fruit",
                  "harvest>FruitConnection",
                  "harvest(last: $n)>FruitConnection"),
          "Fruit", List.of("name", "fruitId", "treeId", "tree>Tree"),
          "FruitPaginator", List.of("data>Fruit"),
          "FruitConnection",
              List.of("totalCount", "nodes>Fruit", "edges>FruitEdge", "pageInfo>PageInfo"),
          "FruitEdge", List.of("cursor", "node>Fruit"),
          "PageInfo", List.of("hasNextPage", "endCursor"),
          "Named", List.of("name"),
          "Find", List.of("__typename"));

  private static final Map<String, List<String>> OVERLAPS =
      Map.of(
          "Find", List.of("Tree", "Fruit", "Named"),
          "Named", List.of("Tree", "Fruit"),
          "Tree", List.of("Tree", "Named", "Find"),
          "Fruit", List.of("Fruit", "Named", "Find"));

  private static final List<String> DIRECTIVES =
      List.of(
          "", "", "", "", " @skip(if: $a)", " @include(if: $b)", " @skip(if: $b) @include(if: $a)");

  private final Random random = new Random(2);
  private final List<String> fragments = new ArrayList<>();

  @OnEachDatabase(H2)
  void theFrontsAgreeOnRandomDocuments(Client client) {
    int failing = 0;
    for (int i = 0; i < 300; i++) {
      fragments.clear();
      String query =
          "query($a: Boolean!, $b: Boolean!, $n: Int!) { uses: tree(treeId: 1) @skip(if: $a)"
              + " @include(if: $b) { times(factor: $n) } ... "
              + selection("Query", 5)
              + " } "
              + String.join(" ", fragments);
      for (int run = 0; run < 2; run++) {
        Answer answer =
            client.query(
                query,
                "{a: %s, b: %s, n: %d}"
                    .formatted(random.nextBoolean(), random.nextBoolean(), random.nextInt(3)));

        assertThat(answer.json())
            .as(query)
            .doesNotContain("BAD_USER_INPUT", "INTERNAL_SERVER_ERROR");
        failing += answer.errors().isEmpty() ? 0 : 1;
      }
    }
    assertThat(failing).as("answers with field errors, of 600").isBetween(50, 550);
  }

  private String selection(String type, int depth) {
    if (depth == 0) {
      return "{ __typename }";
    }
    return IntStream.rangeClosed(0, random.nextInt(4))
        .mapToObj(
            i ->
                random.nextInt(type.equals("Find") ? 1 : 5) == 0
                    ? fragment(type, depth)
                    : field(type, depth))
        .collect(joining(" ", "{ ", " }"));
  }

  private String field(String type, int depth) {
    String[] field = any(FIELDS.get(type)).split(">", -1);
    // One key always means one field with the same arguments, so that any two of them may merge.
    String key = any(List.of("x", "y")) + field[0].replaceAll("\\W", "");
    return key
        + ": "
        + field[0]
        + any(DIRECTIVES)
        + (field.length == 1 ? "" : " " + selection(field[1], depth - 1));
  }

  private String fragment(String type, int depth) {
    String on = any(OVERLAPS.getOrDefault(type, List.of(type)));
    String body = selection(on, depth - 1);
    if (random.nextBoolean()) {
      return "... on " + on + any(DIRECTIVES) + " " + body;
    }
    String name = "F" + fragments.size();
    fragments.add("fragment " + name + " on " + on + " " + body);
    return "..." + name + any(DIRECTIVES) + (random.nextBoolean() ? " ..." + name : "");
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
