package dev.fresnel.conformance.access.rows;

import dev.fresnel.conformance.harness.Jsons;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Queries over {@link Blog} that nest relations in selections, filters and sorts. */
final class RandomQueries {
  private enum Shape {
    ONE,
    LIST,
    PAGES,
    CURSOR
  }

  /** A relation; one that is not {@code stored} is the user's method, and in no filter. */
  private record Edge(String name, String target, Shape shape, boolean stored) {
    Edge(String name, String target, Shape shape) {
      this(name, target, shape, true);
    }
  }

  private record Type(String identity, List<String> numbers, List<Edge> edges) {}

  private static final Edge PERSON = new Edge("person", "Person", Shape.ONE);
  private static final Edge BOOKMARKS = new Edge("bookmarks", "Bookmark", Shape.PAGES);
  private static final Map<String, Type> TYPES =
      Map.of(
          "Person",
          new Type(
              "personId postsSeen",
              List.of("score", "entryCount", "feedbackCount", "topScore", "spread"),
              List.of(
                  new Edge("posts", "Post", Shape.PAGES),
                  new Edge("entries", "Entry", Shape.CURSOR),
                  new Edge("best", "Post", Shape.ONE),
                  new Edge("feedback", "Reply", Shape.LIST),
                  new Edge("liked", "Post", Shape.PAGES),
                  new Edge("circle", "Person", Shape.PAGES),
                  new Edge("discussed", "Post", Shape.PAGES, false))),
          "Post",
          new Type(
              "postId replyScore",
              List.of("score", "fanCount", "bookmarkCount", "standing"),
              List.of(
                  PERSON,
                  BOOKMARKS,
                  new Edge("replies", "Reply", Shape.CURSOR),
                  new Edge("liking", "Liking", Shape.ONE),
                  new Edge("fans", "Person", Shape.LIST))),
          "Liking",
          new Type("personId", List.of("score"), List.of(new Edge("post", "Post", Shape.ONE))),
          "Entry",
          new Type(
              "... on Post { postId } ... on Note { noteId }",
              List.of("score", "bookmarkCount", "standing"),
              List.of(PERSON, BOOKMARKS)),
          "Reply",
          new Type(
              "replyId",
              List.of("score", "reach", "rating.stars", "review.stars"),
              List.of(new Edge("post", "Post", Shape.ONE))),
          "Bookmark",
          new Type("bookmarkId", List.of("score"), List.of(new Edge("entry", "Entry", Shape.ONE))));
  private static final List<Edge> ROOTS =
      List.of(
          new Edge("people", "Person", Shape.PAGES),
          new Edge("posts", "Post", Shape.CURSOR),
          new Edge("entries", "Entry", Shape.PAGES),
          new Edge("replies", "Reply", Shape.LIST),
          new Edge("bookmarks", "Bookmark", Shape.LIST));

  private final Random random;

  RandomQueries(Random random) {
    this.random = random;
  }

  String next() {
    return switch (random.nextInt(10)) {
      case 0 -> "{ entryCount(where: " + filter(TYPES.get("Entry"), 2) + ") }";
      case 1 ->
          "{ nodes(ids: "
              + Jsons.text(Stream.generate(this::globalId).limit(6).toList())
              + ") { id ... on Entry "
              + selection(TYPES.get("Entry"), 1)
              + " } }";
      default -> "{ " + field(pick(ROOTS), 2) + " }";
    };
  }

  private String globalId() {
    String text = pick(List.of("Post:", "Note:", "Person:")) + (1 + random.nextInt(World.ENTRIES));
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }

  private String field(Edge edge, int depth) {
    Type type = TYPES.get(edge.target());
    if (edge.shape() != Shape.ONE && random.nextInt(4) == 0) {
      return groups(edge, type);
    }
    String selection = selection(type, depth);
    String arguments =
        "(where: %s, order: [%s]"
            .formatted(random.nextBoolean() ? "{}" : filter(type, 2), order(type, 2));
    int size = 1 + random.nextInt(6);
    return edge.name()
        + switch (edge.shape()) {
          case ONE -> " " + selection;
          case LIST -> arguments + ") " + selection;
          case PAGES ->
              "%s, first: %d, page: %d) { data %s paginatorInfo { total hasMorePages } }"
                  .formatted(arguments, size, pick(List.of(1, 1, 2)), selection);
          case CURSOR ->
              "%s, %s: %d) { nodes %s totalCount pageInfo { hasNextPage hasPreviousPage } }"
                  .formatted(arguments, pick(List.of("first", "last")), size, selection);
        };
  }

  /** Groups by a value that is reached as a sort reaches it. */
  private String groups(Edge edge, Type type) {
    String key = order(type, 2).replaceFirst("asc|desc", "yes");
    return "%sGroups(where: %s, by: [%s], having: {count: %s}) { key %s count sum { %s } max { %s } }"
        .formatted(
            edge.name(),
            random.nextBoolean() ? "{}" : filter(type, 1),
            key,
            comparison(),
            key.replace(": yes", "").replace(":", ""),
            selected(pick(type.numbers())),
            selected(pick(type.numbers())));
  }

  private String selection(Type type, int depth) {
    return "{ %s %s %s }"
        .formatted(
            type.identity(),
            selected(pick(type.numbers())),
            depth == 0 ? "" : field(pick(type.edges()), depth - 1));
  }

  private String filter(Type type, int depth) {
    String relation = depth == 0 ? "" : relationFilter(type, depth);
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 ->
          type.equals(TYPES.get("Reply")) && random.nextBoolean()
              ? contentFilter()
              : nested(pick(type.numbers()), comparison());
      case 1 -> "{not: " + relation + "}";
      case 2 -> "{anyOf: [" + filter(type, 0) + ", " + relation + "]}";
      default -> relation;
    };
  }

  private String relationFilter(Type type, int depth) {
    Edge edge = pick(type.edges().stream().filter(Edge::stored).toList());
    String where = "where: " + filter(TYPES.get(edge.target()), depth - 1);
    String test =
        pick(
            edge.shape() == Shape.ONE
                ? List.of(where, "exists: true", "notExists: true")
                : List.of(
                    where,
                    "notExists: true",
                    "count: " + comparison(),
                    where + ", count: " + comparison()));
    return "{" + edge.name() + ": {" + test + "}}";
  }

  private String contentFilter() {
    return pick(List.of(
            "{marks: {has: %d}}",
            "{marks: {hasAll: [1, %d]}}",
            "{notes: {hasKey: \"k%d\"}}",
            "{notes: {contains: {k0: %d}}}",
            "{notes: {at: {path: [\"k1\"], lessThan: %d}}}"))
        .formatted(random.nextInt(3));
  }

  /** An input object that leads along a dotted name to a value. */
  private static String nested(String path, String value) {
    String[] steps = path.split("\\.", 2);
    return "{" + steps[0] + ": " + (steps.length == 1 ? value : nested(steps[1], value)) + "}";
  }

  private static String selected(String path) {
    return path.contains(".") ? path.replace(".", " { ") + " }" : path;
  }

  private String comparison() {
    return "{"
        + pick(List.of("notEqual", "lessThanOrEqual", "greaterThanOrEqual"))
        + ": "
        + random.nextInt(3)
        + "}";
  }

  private String order(Type type, int depth) {
    List<Edge> toOne = type.edges().stream().filter(edge -> edge.shape() == Shape.ONE).toList();
    if (depth == 0 || random.nextBoolean()) {
      return nested(pick(type.numbers()), pick(List.of("asc", "desc")));
    }
    Edge edge = pick(toOne);
    return "{" + edge.name() + ": " + order(TYPES.get(edge.target()), depth - 1) + "}";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
