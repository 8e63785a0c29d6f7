package dev.fresnel.conformance.limits;

import static java.util.stream.Collectors.joining;

import dev.fresnel.runtime.Request;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Requests to {@link Hive} of any size that a limit measures. */
final class Requests {
  private Requests() {}

  static Request ofLength(int characters) {
    String frame = "{ take(text: \"%s\") }";
    return Request.of(frame.formatted("x".repeat(characters - frame.length() + 2)));
  }

  static Request ofTokens(int tokens) {
    return Request.of("{ take(json: [" + "[0]".repeat((tokens - 9) / 3) + "]) }");
  }

  static Request ofDepth(int levels) {
    return Request.of(
        "{ cell(cellId: 1) { " + nest("above { ", "cellId", " }", levels - 2) + " } }");
  }

  /** One root field for each entry, with {@code 3 * 2^entry - 1} fields from as many fragments. */
  static Request ofDoublingFragments(int... doublings) {
    StringBuilder text = new StringBuilder("{");
    for (int n : doublings) {
      text.append(" c%d: cell(cellId: 1) { ...F%d }".formatted(n, n));
    }
    text.append(" } fragment F0 on Cell { cellId }");
    for (int n = 1; n <= IntStream.of(doublings).max().orElseThrow(); n++) {
      text.append(
          " fragment F%d on Cell { above { ...F%d } beside { ...F%d } }"
              .formatted(n, n - 1, n - 1));
    }
    return Request.of(text.toString());
  }

  static Request ofAliases(int count) {
    return Request.of("{ cell(cellId: 1) { " + aliases("cellId", count) + " } }");
  }

  static String aliases(String field, int count) {
    return IntStream.range(0, count).mapToObj(i -> "a" + i + ": " + field).collect(joining(" "));
  }

  /** Costs 10,000 for each cell, and at most one more for each. */
  static Request ofHoney(int cells) {
    return Request.of("query($first: Int!) { cells(first: $first) { data { honey } } }")
        .withVariables(Map.of("first", cells));
  }

  static Request ofNestedPages(int levels) {
    return Request.of(
        "{ cells(first: 1000) { data { "
            + nest("below(first: 1000) { data { ", "cellId", " } }", levels - 1)
            + " } } }");
  }

  static Request ofInputDepth(int levels) {
    Object json = 1;
    for (int i = 0; i < levels; i++) {
      json = List.of(json);
    }
    return taking("json", "JSON", json);
  }

  static Request ofListType(int levels) {
    return Request.of("query($it: " + nest("[", "Int!", "]", levels) + ") { take(list: $it) }");
  }

  static Request ofDigits(int digits) {
    return Request.of("{ take(integer: " + "9".repeat(digits) + ") }");
  }

  /** Each list is under the limit on lists. */
  static Request ofEmptyObjects(int lists) {
    return taking(
        "json", "JSON", Collections.nCopies(lists, Collections.nCopies(99_000, Map.of())));
  }

  /** The operation spreads the innermost fragment first, so each is met before its parent. */
  static Request ofFragmentChain(int length) {
    return Request.of(
        IntStream.range(0, length)
                .mapToObj(i -> "...F" + i)
                .collect(joining(" ", "{ ", " } fragment F0 on Query { take }"))
            + IntStream.range(1, length)
                .mapToObj(i -> " fragment F%d on Query { ...F%d }".formatted(i, i - 1))
                .collect(joining()));
  }

  static Request ofFilterDepth(int levels) {
    Object filter = Map.of("cellId", Map.of("equal", 1));
    for (int i = 1; i < levels; i++) {
      filter = Map.of("above", Map.of("where", filter));
    }
    return filtering(filter);
  }

  /** The outermost object, and an object and an operator for each condition. */
  static Request ofFilterSize(int parts) {
    return filtering(
        Map.of(
            "anyOf",
            IntStream.rangeClosed(1, (parts - 1) / 2)
                .mapToObj(i -> Map.of("cellId", Map.of("equal", i)))
                .toList()));
  }

  static Request ofSortSize(int clauses) {
    return Request.of(
            "query($clause: CellOrder!) { cells(order: ["
                + "$clause ".repeat(clauses)
                + "]) { data { cellId } } }")
        .withVariables(Map.of("clause", Map.of("combId", "desc")));
  }

  static Request ofPage(int size, int number) {
    return Request.of("{ cells(first: %d, page: %d) { data { cellId } } }".formatted(size, number));
  }

  static Request ofListSize(int entries) {
    return filtering(
        Map.of("cellId", Map.of("in", IntStream.rangeClosed(1, entries).boxed().toList())));
  }

  static Request taking(String argument, String type, Object value) {
    return Request.of("query($it: %s) { take(%s: $it) }".formatted(type, argument))
        .withVariables(Map.of("it", value));
  }

  static Request filtering(Object filter) {
    return Request.of("query($where: CellWhere) { cells(where: $where) { data { cellId } } }")
        .withVariables(Map.of("where", filter));
  }

  /** Few rows, which the response repeats a hundred times for each round. */
  static Request ofCycles(int cells, int rounds) {
    return Request.of(
        "{ firstCells(count: "
            + cells
            + ") { "
            + nest("comb { cells { ", "cellId", " } }", rounds)
            + " } }");
  }

  static String nest(String open, String core, String close, int times) {
    return open.repeat(times) + core + close.repeat(times);
  }
}
