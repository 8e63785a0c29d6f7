package dev.fresnel.conformance.property;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.harness.Sandbox;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random rows of {@link League}, drawn from so few values that NULLs and ties are everywhere. */
final class Season {
  /** The values of each column, in the form that clients send. */
  static final Map<String, List<Object>> VALUES =
      Map.of(
          "name", List.of("", "a", "A", "ab", "aB", "a%", "a_b", "b", "b\\", "a b"),
          "score", List.of(-1, 0, 1, 2, 10),
          "fee",
              List.of(
                  new BigDecimal("-0.50"),
                  new BigDecimal("0.10"),
                  new BigDecimal("9.00"),
                  new BigDecimal("10.25")),
          "seen",
              List.of("1999-12-31T23:59:59", "2024-03-10T02:30:00", "2024-03-10T02:30:00.000001"),
          "fit", List.of(true, false),
          "role", List.of("KEEPER", "BACK", "WING"));

  static final List<String> TEAM_COLUMNS = List.of("name", "score");
  static final List<String> PLAYER_COLUMNS = List.of("name", "score", "fee", "seen", "fit", "role");

  /** The computed fields of a player, each with the column whose operators it has. */
  static final Map<String, String> COMPUTED =
      new TreeMap<>(Map.of("rating", "score", "voice", "name"));

  final List<Row> teams;
  final List<Row> players;
  private final Random random;

  Season(long seed) {
    random = new Random(seed);
    teams = rows(7, TEAM_COLUMNS);
    players = rows(30, PLAYER_COLUMNS);
    for (Row player : players) {
      // The last team stays without players.
      maybeLink(player, "team", teams.get(random.nextInt(6)), "players");
      maybeLink(player, "coach", players.get(random.nextInt(12)), "pupils");
      maybeLink(player, "borrowers", teams.get(random.nextInt(3)), "loans");
      maybeLink(player, "borrowers", teams.get(random.nextInt(6)), "loans");
    }
    players.forEach(Season::compute);
    for (Row team : teams) {
      Set<Row> own = team.related("players");
      own.stream()
          .min(Evaluator.order(List.of(Map.of("score", "desc"))))
          .ifPresent(team.related("star")::add);
      own.forEach(player -> team.related("coaches").addAll(player.related("coach")));
    }
  }

  private static void compute(Row player) {
    Integer score = (Integer) player.values.get("score");
    int bonus = (int) Objects.requireNonNullElse(player.valueAt(List.of("team", "score")), 0);
    player.values.put("rating", score == null ? null : (Object) (score * 2 + bonus));
    Object coach = player.valueAt(List.of("coach", "name"));
    player.values.put("voice", coach != null ? coach : player.values.get("name"));
  }

  private List<Row> rows(int count, List<String> columns) {
    List<Row> rows =
        IntStream.rangeClosed(1, count)
            .mapToObj(Row::new)
            .collect(Collectors.toCollection(ArrayList::new));
    // The order of storage must not be that of the key.
    Collections.shuffle(rows, random);
    for (Row row : rows) {
      for (String column : columns) {
        List<Object> values = VALUES.get(column);
        row.values.put(
            column, random.nextInt(4) == 0 ? null : values.get(random.nextInt(values.size())));
      }
    }
    return rows;
  }

  private void maybeLink(Row from, String relation, Row to, String inverse) {
    if (random.nextInt(4) > 0) {
      from.related(relation).add(to);
      to.related(inverse).add(from);
    }
  }

  /** Stores the rows, with text under a collation that compares as Java does. */
  void store(Sandbox sandbox) {
    String text =
        switch (sandbox.database()) {
          case POSTGRES -> "VARCHAR(9) COLLATE \"C\"";
          case MARIADB -> "VARCHAR(9) COLLATE utf8mb4_nopad_bin";
          case MYSQL -> "VARCHAR(9) COLLATE utf8mb4_0900_bin";
          case H2, SQLITE -> "VARCHAR(9)";
        };
    sandbox.run(
        """
        CREATE TABLE team (id INT PRIMARY KEY, name %s, score INT);
        CREATE TABLE player (
          id INT PRIMARY KEY, name %<s, score INT, fee NUMERIC(6, 2), seen TIMESTAMP, fit BOOLEAN,
          role VARCHAR(9), team_id INT, coach_id INT);
        CREATE TABLE loan (team_id INT NOT NULL, player_id INT NOT NULL);
        """
            .formatted(text));
    StringBuilder script = new StringBuilder();
    for (Row team : teams) {
      script.append("INSERT INTO team VALUES (%s);\n".formatted(literals(team, TEAM_COLUMNS)));
      team.related("loans")
          .forEach(
              player ->
                  script.append(
                      "INSERT INTO loan VALUES (%d, %d);\n".formatted(team.id, player.id)));
    }
    for (Row player : players) {
      script.append(
          "INSERT INTO player VALUES (%s, %s, %s);\n"
              .formatted(
                  literals(player, PLAYER_COLUMNS), key(player, "team"), key(player, "coach")));
    }
    // Without statistics PostgreSQL takes the tables for large, and compiles each nested query.
    sandbox.run(script + "[POSTGRES] ANALYZE team, player, loan");
  }

  private static String literals(Row row, List<String> columns) {
    return columns.stream()
        .map(row.values::get)
        .map(value -> value instanceof String text ? "'" + text + "'" : String.valueOf(value))
        .collect(joining(", ", row.id + ", ", ""));
  }

  private static Integer key(Row row, String relation) {
    return row.related(relation).stream().map(other -> other.id).findFirst().orElse(null);
  }
}
