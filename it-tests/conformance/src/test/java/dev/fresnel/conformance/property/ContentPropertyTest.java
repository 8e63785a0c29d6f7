package dev.fresnel.conformance.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Random filters, sorts and page walks over {@link Harvest} must agree with the evaluators. */
class ContentPropertyTest {
  private static final long SEED = Long.getLong("fresnel.seed", 3);
  private static final int ROUNDS = Integer.getInteger("fresnel.rounds", 100);
  private static final List<Object> WORDS = List.of("", "a", "ab", "b", "null", "1");
  private static final List<Object> SCALARS =
      List.of("a", "b", "1", "10", "true", 1, 2, 10, -1, 1.0, 2.5, true, false);
  private static final List<String> KEYS = List.of("a", "b", "0");
  private static final List<String> SORTS =
      List.of(
          "picked.score",
          "picked.name",
          "grower.name",
          "grower.score",
          "grower.fee",
          "grower.seen",
          "grower.fit",
          "grower.best.score");

  /** The lists are native arrays where the database has those, except for sizes. */
  @RegisterExtension
  static final Fixture HARVEST =
      Fixture.of(
          HarvestSchema::create,
          """
          CREATE TABLE crate (id INT PRIMARY KEY, picked_score INT, picked_name VARCHAR(9), grower JSONB, helpers JSONB, sizes JSONB, notes JSONB);
          [POSTGRES, H2] ALTER TABLE crate ADD labels VARCHAR(9) ARRAY;
          [POSTGRES, H2] ALTER TABLE crate ADD scores INT ARRAY;
          [SQLITE, MARIADB] ALTER TABLE crate ADD labels TEXT;
          [SQLITE, MARIADB] ALTER TABLE crate ADD scores TEXT;
          """);

  private final Random random = new Random(SEED);

  @OnEachDatabase
  void filtersSortsAndCursorsAgree(Client client) {
    List<Map<String, Object>> crates = IntStream.rangeClosed(1, 30).mapToObj(this::crate).toList();
    for (Map<String, Object> crate : crates) {
      client
          .execute(
              Request.of("mutation($c: CrateCreateInput!) { createCrate(input: $c) { id } }")
                  .withVariables(Map.of("c", crate)))
          .hasNoErrors();
    }
    client.sandbox().run("[POSTGRES] ANALYZE crate");
    String query =
        "query($w: CrateWhere, $o: [CrateOrder!], $n: Int, $at: String) { crates(where: $w, order: $o, first: $n, after: $at) { nodes { id } pageInfo { endCursor } } }";
    int telling = 0;
    for (int round = 0; round < 3 * ROUNDS; round++) {
      Map<String, Object> where = where(2);
      String sort = any(SORTS);
      String direction = any(List.of("asc", "desc"));
      List<Row> kept =
          crates.stream()
              .filter(crate -> ContentEvaluator.matches(crate, where))
              .map(crate -> sortable(crate, sort))
              .toList();
      List<String> expected = Evaluator.ids(kept, Map.of(), List.of(Map.of(sort, direction)));
      Map<String, Object> variables =
          new HashMap<>(Map.of("w", where, "o", List.of(nested(sort, direction)), "n", 16));
      for (int from = 0; from == 0 || from < expected.size(); from += 16) {
        Answer page = client.query(Request.of(query).withVariables(variables));
        assertThat(page.hasNoErrors().values("crates.nodes.id"))
            .as(() -> "Seed " + SEED + ", " + variables + ": " + page)
            .isEqualTo(expected.subList(from, Math.min(from + 16, expected.size())));
        variables.put("at", page.values("crates.pageInfo.endCursor").get(0));
      }
      telling += kept.isEmpty() || kept.size() == crates.size() ? 0 : 1;
    }
    assertThat(telling).as("filters that kept some rows and dropped others").isGreaterThan(ROUNDS);
  }

  private static Row sortable(Map<String, Object> crate, String path) {
    Object value = crate;
    for (String step : path.split("\\.", -1)) {
      value = value == null ? null : ((Map<?, ?>) value).get(step);
    }
    Row row = new Row((int) crate.get("id"));
    row.values.put(path, value);
    return row;
  }

  private static Object nested(String path, Object end) {
    String[] steps = path.split("\\.", 2);
    return Map.of(steps[0], steps.length == 1 ? end : nested(steps[1], end));
  }

  private Map<String, Object> crate(int id) {
    Map<String, Object> crate = new HashMap<>(Map.of("id", id));
    maybe(crate, "picked", this::picked);
    maybe(crate, "grower", this::grower);
    maybe(crate, "helpers", () -> some(this::grower));
    List.of("labels", "scores", "sizes")
        .forEach(list -> maybe(crate, list, () -> some(() -> any(values(list)))));
    maybe(crate, "notes", () -> json(3));
    return crate;
  }

  private Object picked() {
    Map<String, Object> picked = new HashMap<>(Map.of("score", any(values("score"))));
    maybe(picked, "name", () -> any(WORDS));
    return picked;
  }

  private Object grower() {
    Map<String, Object> grower = new HashMap<>(Map.of("name", any(WORDS)));
    List.of("score", "fee", "seen", "fit")
        .forEach(part -> maybe(grower, part, () -> any(values(part))));
    maybe(grower, "best", this::picked);
    maybe(grower, "labels", () -> some(() -> any(WORDS)));
    return grower;
  }

  private Object json(int depth) {
    Supplier<Object> inner = () -> random.nextInt(8) == 0 ? null : json(depth - 1);
    int kind = depth == 0 ? 0 : random.nextInt(depth + 3);
    if (kind < 2) {
      return kind == 0 ? any(SCALARS) : some(inner);
    }
    Map<String, Object> object = new HashMap<>();
    some(() -> any(KEYS)).forEach(key -> object.put(key, inner.get()));
    return object;
  }

  private Map<String, Object> where(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0 -> Map.of("picked", pickedWhere());
      case 1 -> Map.of("grower", random.nextInt(6) == 0 ? nullTest() : growerWhere());
      case 2 -> Map.of("helpers", listTest(this::growerWhere));
      case 3 -> {
        String list = any(List.of("labels", "scores", "sizes"));
        yield Map.of(list, listTest(() -> any(values(list))));
      }
      case 4 ->
          Map.of(
              "notes",
              random.nextInt(4) == 0
                  ? Map.of("hasKey", any(KEYS))
                  : Map.of("contains", json(random.nextInt(3))));
      case 5, 6 -> Map.of("notes", Map.of("at", at()));
      case 7, 8 -> Map.of("not", where(depth - 1));
      default -> Map.of("anyOf", some(() -> where(depth - 1)));
    };
  }

  private Object pickedWhere() {
    return random.nextInt(4) == 0 ? nullTest() : valueTest(any(List.of("score", "name")));
  }

  private Object growerWhere() {
    return switch (random.nextInt(7)) {
      case 0 -> Map.of("best", pickedWhere());
      case 1 -> Map.of("labels", listTest(() -> any(WORDS)));
      case 2 -> Map.of("not", growerWhere());
      default -> valueTest(any(List.of("name", "score", "fee", "seen", "fit")));
    };
  }

  private Object valueTest(String part) {
    String operator =
        any(
            switch (part) {
              case "name" -> List.of("equal", "notEqual", "in", "startsWith", "notContains");
              case "fit" -> List.of("equal", "notEqual", "isNull");
              default -> List.of("equal", "notEqual", "notIn", "lessThan", "greaterThanOrEqual");
            });
    return Map.of(part, Map.of(operator, operand(operator, values(part))));
  }

  private Object at() {
    String operator =
        any(
            List.of(
                "equal",
                "equal",
                "notEqual",
                "in",
                "notIn",
                "lessThan",
                "greaterThanOrEqual",
                "startsWith",
                "isNull",
                "isNotNull"));
    List<Object> operands =
        operator.equals("startsWith")
            ? WORDS
            : operator.contains("Than") ? SCALARS.subList(0, SCALARS.size() - 2) : SCALARS;
    return Map.of(
        "path",
        Stream.generate(() -> any(KEYS)).limit(any(List.of(0, 1, 1, 1, 2, 2))).toList(),
        operator,
        operand(operator, operands));
  }

  private Object operand(String operator, List<Object> values) {
    return operator.startsWith("is")
        ? "yes"
        : operator.matches("in|notIn") ? some(() -> any(values)) : any(values);
  }

  private Object listTest(Supplier<Object> element) {
    return switch (random.nextInt(6)) {
      case 0 -> Map.of(any(List.of("isEmpty", "isEmpty", "isNull", "isNotNull")), "yes");
      case 1, 2 -> Map.of("has", element.get());
      default -> Map.of(any(List.of("hasAny", "hasAll")), some(element));
    };
  }

  private Object nullTest() {
    return Map.of(any(List.of("isNull", "isNotNull")), "yes");
  }

  private static List<Object> values(String part) {
    return part.equals("name") || part.equals("labels")
        ? WORDS
        : Season.VALUES.getOrDefault(part, Season.VALUES.get("score"));
  }

  private void maybe(Map<String, Object> object, String key, Supplier<Object> value) {
    if (random.nextInt(5) > 0) {
      object.put(key, value.get());
    }
  }

  private <E> List<E> some(Supplier<E> draw) {
    return Stream.generate(draw).limit(random.nextInt(4)).toList();
  }

  private <E> E any(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
