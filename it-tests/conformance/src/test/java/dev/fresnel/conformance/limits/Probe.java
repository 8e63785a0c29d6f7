package dev.fresnel.conformance.limits;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A request just under a default limit, and one far over it. */
record Probe(String limit, Supplier<Request> under, Supplier<Request> over) {
  private static final int ROWS = Limits.defaults().rows();
  private static final int VALUES = (int) Limits.defaults().values();

  /** Limits on the request, which hold before the database is asked. */
  static final List<Probe> OF_TEXT =
      List.of(
          new Probe(
              "queryLength",
              () -> Requests.ofLength(1_000_000),
              () -> Requests.ofLength(30_000_000)),
          new Probe("tokens", () -> Requests.ofTokens(200_000), () -> Requests.ofTokens(990_000)),
          new Probe("depth", () -> Requests.ofDepth(25), () -> Requests.ofDepth(50_000)),
          new Probe(
              "fields",
              () -> Requests.ofDoublingFragments(11, 10, 8),
              () -> Requests.ofDoublingFragments(23)),
          new Probe("aliases", () -> Requests.ofAliases(500), () -> Requests.ofAliases(9_000)),
          new Probe("cost", () -> Requests.ofHoney(999), () -> Requests.ofNestedPages(11)),
          new Probe(
              "inputDepth", () -> Requests.ofInputDepth(64), () -> Requests.ofInputDepth(500_000)),
          new Probe("inputDepth", () -> Requests.ofListType(1), () -> Requests.ofListType(50_000)),
          new Probe(
              "inputValues", () -> Requests.ofEmptyObjects(5), () -> Requests.ofEmptyObjects(26)),
          new Probe(
              "depth", () -> Requests.ofFragmentChain(150), () -> Requests.ofFragmentChain(9_000)),
          new Probe(
              "numberLength", () -> Requests.ofDigits(1_000), () -> Requests.ofDigits(900_000)),
          new Probe(
              "numberLength",
              () -> Requests.taking("decimal", "Decimal", "1e999"),
              () -> Requests.taking("decimal", "Decimal", "1e999999999")),
          new Probe(
              "numberLength",
              () -> Requests.taking("integer", "BigInt", "9".repeat(1000)),
              () -> Requests.taking("integer", "BigInt", "9".repeat(10_000_000))),
          new Probe(
              "values",
              () -> Requests.ofCycles(1, 1),
              () -> Request.of("{ firstCells(count: 10000) { comb { cells { sting } } } }")),
          new Probe(
              "values",
              () -> Requests.ofCycles(VALUES / 210, 1),
              () -> Requests.ofCycles(10_000, 5)));

  /** Limits under which each database must still take the statement. */
  static final List<Probe> OF_SQL =
      List.of(
          new Probe(
              "filterDepth", () -> Requests.ofFilterDepth(20), () -> Requests.ofFilterDepth(31)),
          new Probe(
              "filterSize",
              () -> Requests.ofFilterSize(1_999),
              () -> Requests.ofFilterSize(90_000)),
          new Probe("sortSize", () -> Requests.ofSortSize(16), () -> Requests.ofSortSize(5_000)),
          new Probe("maxSize", () -> Requests.ofPage(1000, 1), () -> Requests.ofPage(1_000_000, 1)),
          new Probe(
              "offset",
              () -> Requests.ofPage(1000, 1001),
              () -> Requests.ofPage(1000, Integer.MAX_VALUE)),
          new Probe(
              "listSize",
              () -> Requests.ofListSize(100_000),
              () -> Requests.ofListSize(3_000_000)));

  /** Limits that hold only if the driver does not buffer a whole result. */
  static final List<Probe> OF_RESULTS =
      List.of(
          new Probe("rows", () -> pairs(ROWS, "otherId"), () -> pairs(3_000_000, "otherId")),
          new Probe(
              "values",
              () -> pairs(Math.min(ROWS, VALUES / 4 - 1), Requests.aliases("otherId", 4)),
              () -> pairs(ROWS, Requests.aliases("otherId", 400))),
          new Probe(
              "responseSize",
              () -> Request.of("{ scrolls(count: 830) { glyphs } }"),
              () -> Request.of("{ scrolls(count: 2400) { glyphs } }")),
          new Probe(
              "responseSize",
              () -> Request.of("{ scrolls(count: 830) { text } }"),
              () -> Request.of("{ scrolls(count: 10000) { text } }")));

  /** The probes for a database. H2 keeps its results in the heap that is being measured. */
  static List<Probe> on(Database database) {
    return Stream.of(OF_SQL, database == Database.H2 ? OF_TEXT : OF_RESULTS)
        .flatMap(List::stream)
        .toList();
  }

  private static Request pairs(int most, String fields) {
    return Request.of("{ pairs(cells: " + most / Hive.PAIRS_OF_A_CELL + ") { " + fields + " } }");
  }
}
