package dev.fresnel.conformance.graphs;

import dev.fresnel.conformance.harness.Sandbox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Random stations and tracks, and the relations of {@link Railway} said again in plain Java. */
record Network(List<Stop> stops, List<Line> lines) {
  static final int SIZE = 14;

  record Stop(int id, Integer hub, int score, boolean secret, boolean deleted) {}

  record Line(int from, int to, Integer miles, boolean secret) {}

  /** A station in a list. The line is the one that it was reached by, or null. */
  record Reached(Stop stop, Line line) {}

  static Network random(Random random) {
    List<Stop> stops = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (int id = 1; id <= SIZE; id++) {
      // The first three stations form a cycle, and the fourth is its own hub.
      Integer hub = id <= 3 ? id % 3 + 1 : id == 4 ? 4 : 1 + random.nextInt(SIZE);
      boolean plain = id <= 4;
      stops.add(
          new Stop(
              id,
              id == SIZE ? null : hub,
              random.nextInt(4),
              !plain && random.nextInt(7) == 0,
              !plain && random.nextInt(7) == 0));
      for (int to = 1; to <= SIZE; to++) {
        if (random.nextInt(5) == 0) {
          lines.add(
              new Line(
                  id,
                  to,
                  random.nextInt(5) == 0 ? null : (Integer) random.nextInt(4),
                  random.nextInt(6) == 0));
        }
      }
    }
    return new Network(stops, lines);
  }

  void fill(Sandbox sandbox) {
    sandbox.run(Railway.TABLES);
    sandbox.insert(
        "station (station_id, hub_id, score, secret)",
        stops.stream()
            .map(stop -> Arrays.<Object>asList(stop.id, stop.hub, stop.score, stop.secret))
            .toList());
    sandbox.insert(
        "track",
        lines.stream()
            .map(line -> Arrays.<Object>asList(line.from, line.to, line.miles, line.secret, 0))
            .toList());
    stops.stream()
        .filter(Stop::deleted)
        .forEach(
            stop ->
                sandbox.run(
                    "UPDATE station SET deleted_at = '2020-01-01 00:00:00' WHERE station_id = "
                        + stop.id
                        + ";"));
    sandbox.run("[POSTGRES] ANALYZE station;").run("[POSTGRES] ANALYZE track;");
  }

  List<Reached> all() {
    return visible(stop -> true);
  }

  List<Reached> related(String relation, Stop from) {
    return switch (relation) {
      case "hub" -> visible(stop -> Objects.equals(from.hub, stop.id));
      case "spokes" -> visible(stop -> Objects.equals(stop.hub, from.id));
      case "next" ->
          lines.stream()
              .filter(line -> line.from == from.id && !line.secret)
              .flatMap(
                  line ->
                      visible(stop -> stop.id == line.to).stream()
                          .map(to -> new Reached(to.stop, line)))
              .toList();
      case "below" -> repeat("spokes", from, SIZE, false);
      case "above" -> repeat("hub", from, SIZE, false);
      case "reachable" -> repeat("next", from, SIZE, false);
      case "nearby" -> repeat("next", from, 2, true);
      case "nextOfBelow" -> visible(step("next", step("below", Set.of(from)))::contains);
      case "aboveNext" -> visible(step("above", step("next", Set.of(from)))::contains);
      default -> throw new IllegalArgumentException(relation);
    };
  }

  private List<Reached> repeat(String relation, Stop from, int times, boolean includeSelf) {
    Set<Stop> found = new HashSet<>(Set.of(from));
    for (int i = 0; i < times; i++) {
      found.addAll(step(relation, found));
    }
    return visible(stop -> found.contains(stop) && (includeSelf || !stop.equals(from)));
  }

  private Set<Stop> step(String relation, Set<Stop> from) {
    return from.stream()
        .flatMap(stop -> related(relation, stop).stream())
        .map(Reached::stop)
        .collect(Collectors.toSet());
  }

  private List<Reached> visible(Predicate<Stop> test) {
    return stops.stream()
        .filter(stop -> !stop.secret && !stop.deleted && test.test(stop))
        .map(stop -> new Reached(stop, null))
        .toList();
  }
}
