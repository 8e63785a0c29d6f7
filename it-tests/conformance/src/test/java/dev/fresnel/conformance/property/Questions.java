package dev.fresnel.conformance.property;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws {@code where} and {@code order} values for the two types of {@link League}. */
final class Questions {
  /** A type, with the relations that it has. */
  enum Kind {
    TEAM,
    PLAYER;

    List<String> columns() {
      return this == TEAM
          ? Season.TEAM_COLUMNS
          : Stream.concat(Season.PLAYER_COLUMNS.stream(), Season.COMPUTED.keySet().stream())
              .toList();
    }

    List<String> relations() {
      return this == TEAM
          ? List.of("players", "star", "loans", "coaches")
          : List.of("team", "coach", "pupils", "borrowers");
    }

    static Kind reachedBy(String relation) {
      return relation.equals("team") || relation.equals("borrowers") ? TEAM : PLAYER;
    }
  }

  private static final Set<String> TO_ONE = Set.of("team", "coach", "star");
  private static final List<String> EQUALITY = List.of("equal", "notEqual", "in", "notIn");
  private static final List<String> RANGES =
      List.of(
          "lessThan",
          "lessThanOrEqual",
          "greaterThan",
          "greaterThanOrEqual",
          "between",
          "notBetween");
  private static final List<String> TEXT =
      List.of(
          "like",
          "notLike",
          "contains",
          "notContains",
          "startsWith",
          "notStartsWith",
          "endsWith",
          "notEndsWith",
          "equalIgnoreCase",
          "containsIgnoreCase");

  private final Random random;

  Questions(long seed) {
    random = new Random(seed);
  }

  int pageSize() {
    return 2 + random.nextInt(7);
  }

  Map<String, Object> where(Kind kind, int depth) {
    Map<String, Object> where = new LinkedHashMap<>();
    for (int entries = any(List.of(0, 1, 1, 1, 1, 1, 1, 2, 2)); entries > 0; entries--) {
      switch (random.nextInt(depth == 0 ? 1 : 7)) {
        case 2 -> where.put("not", where(kind, depth - 1));
        case 3, 4 ->
            where.put(
                any(List.of("allOf", "anyOf", "anyOf")), some(3, () -> where(kind, depth - 1)));
        case 5, 6 -> {
          String relation = any(kind.relations());
          where.put(relation, relationWhere(Kind.reachedBy(relation), depth - 1));
        }
        default -> {
          String column = any(kind.columns());
          String like = Season.COMPUTED.getOrDefault(column, column);
          where.put(column, operator(operatorsOf(like), Season.VALUES.get(like)));
        }
      }
    }
    return where;
  }

  private Map<String, Object> relationWhere(Kind kind, int depth) {
    Map<String, Object> test = new LinkedHashMap<>();
    switch (random.nextInt(4)) {
      case 0 -> test.put("count", operator(any(List.of(EQUALITY, RANGES)), List.of(0, 1, 2, 3)));
      case 1 -> test.put(any(List.of("exists", "notExists")), random.nextBoolean());
      default -> {}
    }
    if (test.isEmpty() || random.nextBoolean()) {
      test.put("where", where(kind, depth));
    }
    return test;
  }

  private List<String> operatorsOf(String column) {
    if (random.nextInt(8) == 0) {
      return List.of("isNull", "isNotNull");
    }
    return switch (column) {
      case "name" -> any(List.of(EQUALITY, TEXT, TEXT));
      case "score" -> any(List.of(EQUALITY, RANGES, List.of("allBits", "anyBits", "noBits")));
      case "fit" -> List.of("equal", "notEqual");
      case "role" -> EQUALITY;
      default -> any(List.of(EQUALITY, RANGES));
    };
  }

  private Map<String, Object> operator(List<String> operators, List<Object> values) {
    String name = any(operators);
    return Map.of(
        name,
        switch (name) {
          case "isNull", "isNotNull" -> "yes";
          case "in", "notIn" -> some(3, () -> any(values));
          case "between", "notBetween" -> Map.of("min", any(values), "max", any(values));
          case "like", "notLike" ->
              String.join(
                  "", some(3, () -> any(List.of("a", "b", "%", "%", "_", "\\%", "\\_", "\\\\"))));
          default -> any(values);
        });
  }

  /** Draws the path of a key of players, through up to two to-one relations. */
  List<String> key() {
    List<String> relations =
        any(
            List.of(
                List.of(),
                List.of(),
                List.of("team"),
                List.of("coach"),
                List.of("coach", "team"),
                List.of("team", "star")));
    Kind reached =
        relations.isEmpty() ? Kind.PLAYER : Kind.reachedBy(relations.get(relations.size() - 1));
    return Stream.concat(relations.stream(), Stream.of(any(reached.columns()))).toList();
  }

  /** Draws a condition on the aggregates that {@link GroupEvaluator} computes. */
  Map<String, Object> having(int depth) {
    Map<String, Object> test = operator(any(List.of(EQUALITY, RANGES)), List.of(0, 1, 2, 3));
    return switch (random.nextInt(depth == 0 ? 2 : 5)) {
      case 0 -> Map.of("count", test);
      case 1 -> Map.of(any(GroupEvaluator.FUNCTIONS), Map.of(any(GroupEvaluator.NUMBERS), test));
      case 2 -> Map.of("not", having(depth - 1));
      case 3 -> Map.of("anyOf", List.of(having(depth - 1), having(depth - 1)));
      default -> Map.of();
    };
  }

  List<Map<String, Object>> order(Kind kind) {
    return some(
        3,
        () -> {
          Map<String, Object> clause = clause(kind, any(List.of(0, 0, 1, 1, 2)));
          return random.nextInt(3) == 0
              ? Map.of(any(List.of("nullsFirst", "nullsLast")), clause)
              : clause;
        });
  }

  private Map<String, Object> clause(Kind kind, int depth) {
    String direction = any(List.of("asc", "desc"));
    if (depth == 0) {
      return Map.of(any(kind.columns()), direction);
    }
    String relation = any(kind.relations());
    Kind reached = Kind.reachedBy(relation);
    if (TO_ONE.contains(relation)) {
      return Map.of(relation, clause(reached, depth - 1));
    }
    return Map.of(
        relation,
        switch (random.nextInt(3)) {
          case 0 -> Map.of("count", direction);
          case 1 -> Map.of(any(List.of("least", "greatest")), clause(reached, depth - 1));
          default -> clause(reached, 0);
        });
  }

  <T> List<T> some(int most, Supplier<T> draw) {
    return Stream.generate(draw).limit(random.nextInt(most + 1)).toList();
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
