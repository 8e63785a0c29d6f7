package dev.fresnel.conformance.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/**
 * Random groupings must agree with {@link GroupEvaluator}. The system properties {@code
 * fresnel.seed} and {@code fresnel.rounds} give other and longer runs.
 */
class GroupPropertyTest {
  private static final long SEED = Long.getLong("fresnel.seed", 3);
  private static final int ROUNDS = Integer.getInteger("fresnel.rounds", 60);
  private static final Season SEASON = new Season(SEED);
  private static final String VARIABLES =
      "query($w: PlayerWhere, $b: [PlayerGroupBy!], $h: PlayerGroupHaving, $o: [PlayerGroupOrder!], $n: Int)";
  private static final List<String> AGGREGATES =
      Stream.concat(GroupEvaluator.FUNCTIONS.stream(), Stream.of("avg"))
          .flatMap(function -> GroupEvaluator.NUMBERS.stream().map(field -> function + "." + field))
          .toList();

  @RegisterExtension static final Fixture LEAGUE = Fixture.of(LeagueSchema::create, SEASON::store);

  private final Questions questions = new Questions(SEED);

  /** One sort clause, by the name of a value of {@link GroupEvaluator}'s rows. */
  private record Sort(String value, String direction) {}

  private record Grouping(
      Map<String, Object> where,
      List<List<String>> keys,
      Map<String, Object> having,
      List<Sort> order,
      int first) {
    List<String> columns() {
      return Stream.of(
              IntStream.range(0, keys.size()).mapToObj(i -> "k" + i),
              Stream.of("count"),
              AGGREGATES.stream())
          .flatMap(each -> each)
          .toList();
    }

    /** The path to a value in a response or in a sort clause. */
    List<String> path(String value) {
      return value.matches("k\\d")
          ? Stream.concat(Stream.of("key"), keys.get(Integer.parseInt(value.substring(1))).stream())
              .toList()
          : List.of(value.split("\\."));
    }

    String field(String name) {
      return columns().stream()
          .map(value -> String.join(" { ", path(value)) + " }".repeat(path(value).size() - 1))
          .collect(
              Collectors.joining(
                  " ", name + "(where: $w, by: $b, having: $h, order: $o, first: $n) { ", " }"));
    }

    Answer ask(Client client, String selection) {
      Map<String, Object> variables =
          Map.of(
              "w",
              where,
              "h",
              having,
              "n",
              first,
              "b",
              keys.stream()
                  .map(key -> nested(key, key.contains("seen") ? "EXACT" : "yes"))
                  .toList(),
              "o",
              order.stream().map(sort -> nested(path(sort.value()), sort.direction())).toList());
      return client
          .query(Request.of(VARIABLES + " { " + selection + " }").withVariables(variables))
          .hasNoErrors();
    }

    List<List<String>> expected(Collection<Row> rows) {
      List<Map<String, String>> sorts =
          Stream.concat(
                  order.stream(),
                  IntStream.range(0, keys.size()).mapToObj(i -> new Sort("k" + i, "asc")))
              .map(sort -> Map.of(sort.value(), sort.direction()))
              .toList();
      return GroupEvaluator.groups(
              rows.stream().filter(row -> Evaluator.matches(row, where)).toList(), keys)
          .stream()
          .filter(group -> Evaluator.matches(group, GroupEvaluator.asFilter(having)))
          .sorted(Evaluator.order(sorts))
          .limit(first)
          .map(group -> columns().stream().map(value -> text(group.values.get(value))).toList())
          .toList();
    }

    List<List<String>> actual(JsonNode groups) {
      return groups
          .valueStream()
          .map(
              group ->
                  columns().stream()
                      .map(value -> group.requiredAt("/" + String.join("/", path(value))))
                      .map(node -> text(node.isNull() ? null : node.asString()))
                      .toList())
          .toList();
    }
  }

  private static Object nested(List<String> path, Object end) {
    return path.isEmpty() ? end : Map.of(path.get(0), nested(path.subList(1, path.size()), end));
  }

  /** Numbers are compared to nine decimal places, whatever their form. */
  private static String text(Object value) {
    String text = String.valueOf(value);
    return text.matches("-?\\d+(\\.\\d+)?")
        ? String.format(Locale.ROOT, "%.9f", new BigDecimal(text))
        : text;
  }

  private Grouping draw() {
    List<List<String>> keys = questions.some(3, questions::key).stream().distinct().toList();
    List<String> values = new Grouping(Map.of(), keys, Map.of(), List.of(), 0).columns();
    return new Grouping(
        questions.where(Questions.Kind.PLAYER, 1),
        keys,
        questions.having(2),
        questions.some(
            2, () -> new Sort(questions.any(values), questions.any(List.of("asc", "desc")))),
        questions.any(List.of(1, 3, 99, 99)));
  }

  @OnEachDatabase
  void groupsAtTheRootAgree(Client client) {
    int telling = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Grouping grouping = draw();
      Answer answer = grouping.ask(client, grouping.field("playerGroups")).tookAtMost(1);
      List<List<String>> expected = grouping.expected(SEASON.players);
      assertThat(grouping.actual(answer.at("playerGroups")))
          .as(() -> grouping + " " + answer)
          .isEqualTo(expected);
      telling += expected.size() > 1 ? 1 : 0;
    }
    assertThat(telling).as("answers with several groups").isGreaterThan(ROUNDS / 3);
  }

  @OnEachDatabase
  void groupsOfEachParentAgree(Client client) {
    List<Row> teams = SEASON.teams.stream().sorted(Evaluator.order(List.of())).toList();
    for (int round = 0; round < ROUNDS; round++) {
      Grouping grouping = draw();
      String relation = questions.any(List.of("players", "loans", "coaches"));
      Answer answer =
          grouping
              .ask(client, "teams { groups: " + grouping.field(relation + "Groups") + " }")
              .tookAtMost(grouping.keys().isEmpty() ? 3 : 2);
      for (int i = 0; i < teams.size(); i++) {
        assertThat(grouping.actual(answer.at("teams." + i + ".groups")))
            .as(() -> grouping + " " + answer)
            .isEqualTo(grouping.expected(teams.get(i).related(relation)));
      }
    }
  }
}
