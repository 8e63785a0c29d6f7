package dev.fresnel.conformance.graphs;

import dev.fresnel.conformance.graphs.Network.Reached;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Random filters and sorts of stations, each as GraphQL and as Java. */
record RandomClauses(Random random, Network network) {
  static final List<String> RELATIONS =
      List.of("next", "below", "above", "reachable", "nearby", "nextOfBelow", "aboveNext");

  record Where(String text, Predicate<Reached> test) {}

  record Sort(String text, Comparator<Reached> order) {}

  /** A value of a station. The template has a place for the direction of a sort. */
  private record Value(String template, Function<Reached, Integer> of) {}

  Where where(int depth) {
    int number = random.nextInt(4);
    String relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
    switch (random.nextInt(depth == 0 ? 4 : 10)) {
      case 0:
        return new Where("{}", row -> true);
      case 1:
        return new Where(
            "{score: {greaterThanOrEqual: " + number + "}}", row -> row.stop().score() >= number);
      case 2:
        return new Where(
            "{track: {where: {miles: {lessThanOrEqual: " + number + "}}}}",
            row -> miles(row) != null && miles(row) <= number);
      case 3:
        return new Where(
            "{not: {track: {where: {miles: {equal: " + number + "}}}}}",
            row -> !Objects.equals(miles(row), number));
      case 4:
        return new Where(
            "{" + relation + ": {notExists: true}}",
            row -> related(relation, row).findAny().isEmpty());
      case 5:
        Where negated = where(depth);
        return new Where("{not: " + negated.text + "}", negated.test.negate());
      case 6:
        Where counted = where(depth - 1);
        return new Where(
            "{%s: {where: %s, count: {greaterThan: %d}}}".formatted(relation, counted.text, number),
            row -> related(relation, row).filter(counted.test).count() > number);
      default:
        Where inner = where(depth - 1);
        return new Where(
            "{%s: {where: %s}}".formatted(relation, inner.text),
            row -> related(relation, row).anyMatch(inner.test));
    }
  }

  /** NULL is the largest value, and the key breaks ties. */
  Sort sort() {
    Value value = value();
    boolean descending = random.nextBoolean();
    Comparator<Reached> ascending =
        Comparator.comparing(value.of, Comparator.nullsLast(Comparator.naturalOrder()));
    return new Sort(
        value.template.formatted(descending ? "desc" : "asc"),
        (descending ? ascending.reversed() : ascending).thenComparing(row -> row.stop().id()));
  }

  private Value value() {
    String relation = RELATIONS.get(random.nextInt(RELATIONS.size()));
    return switch (random.nextInt(6)) {
      case 0 -> new Value("{score: %s}", row -> row.stop().score());
      case 1 ->
          new Value("{" + relation + ": {count: %s}}", row -> (int) related(relation, row).count());
      case 2 ->
          new Value(
              "{" + relation + ": {least: {score: %s}}}",
              row -> least(related(relation, row).map(each -> each.stop().score())));
      case 3 ->
          new Value(
              "{next: {least: {track: {miles: %s}}}}",
              row -> least(related("next", row).map(RandomClauses::miles)));
      default -> new Value("{track: {miles: %s}}", RandomClauses::miles);
    };
  }

  private Stream<Reached> related(String relation, Reached row) {
    return network.related(relation, row.stop()).stream();
  }

  private static Integer least(Stream<Integer> values) {
    return values.filter(Objects::nonNull).min(Comparator.naturalOrder()).orElse(null);
  }

  private static Integer miles(Reached row) {
    return row.line() == null ? null : row.line().miles();
  }
}
