package dev.fresnel.conformance.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.property.Questions.Kind;
import dev.fresnel.runtime.Request;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * With indexes, the planner chooses other SQL than in {@link ReadPropertyTest}. It must also agree
 * with {@link Evaluator}, and the test fails unless it has seen each shape that the database can
 * get.
 */
class PlannedReadPropertyTest {
  private static final long SEED = Long.getLong("fresnel.seed", 5);
  private static final int ROUNDS = Integer.getInteger("fresnel.rounds", 20);
  private static final Season SEASON = new Season(SEED);
  private static final List<String> SORTS =
      List.of(
          "score",
          "team.name",
          "name",
          "seen",
          "coach.team.score",
          "role",
          "fee",
          "",
          "team.score",
          "coach.name");
  private static final String INDEXES =
      """
      CREATE INDEX by_score ON player (team_id, score);
      CREATE INDEX by_name ON player (team_id, name DESC, id);
      CREATE INDEX by_seen ON player (team_id, seen);
      CREATE INDEX by_role ON player (team_id, role, id);
      CREATE INDEX by_coach ON player (coach_id, id);
      CREATE INDEX scores ON player (score DESC, id);
      CREATE INDEX times ON player (seen);
      [POSTGRES] CREATE INDEX names ON player (name DESC NULLS LAST);
      CREATE INDEX team_names ON team (name);
      CREATE UNIQUE INDEX loans ON loan (team_id, player_id);
      CREATE INDEX borrowers ON loan (player_id);
      [POSTGRES] ALTER TABLE player ADD CONSTRAINT of_team FOREIGN KEY (team_id) REFERENCES team;
      """;

  @RegisterExtension
  static final Fixture LEAGUE =
      Fixture.of(
          LeagueSchema::create,
          sandbox -> {
            SEASON.store(sandbox);
            sandbox.run(INDEXES);
          });

  private final Random random = new Random(SEED);
  private final Questions questions = new Questions(SEED);
  private final Set<String> statements = new LinkedHashSet<>();
  private Map<String, Object> where = Map.of();
  private List<Map<String, Object>> order = List.of();
  private int size;

  @OnEachDatabase
  void everyShapeAgrees(Client client) {
    for (int round = 0; round < ROUNDS; round++) {
      draw(round);
      walk(client, true);
      walk(client, false);
      pagesPerParent(client);
    }
    for (String shape : shapes(client.sandbox().database())) {
      assertThat(statements.stream().anyMatch(sql -> sql.matches("(?s).*" + shape + ".*")))
          .as(shape)
          .isTrue();
    }
  }

  /** The definitions that the API has cached still have the indexes and the foreign key. */
  @OnEachDatabase
  void aStaleCatalogueChangesNoResult(Database database) {
    Client client = LEAGUE.fresh(database);
    draw(1);
    walk(client, true);
    client
        .sandbox()
        .run(
            """
        [POSTGRES] ALTER TABLE player DROP CONSTRAINT of_team;
        [POSTGRES, H2, SQLITE] DROP INDEX by_score;
        [MARIADB] DROP INDEX by_score ON player;
        UPDATE player SET team_id = 100 + id WHERE team_id IS NULL AND id > 10;
        """);
    for (int round = 0; round < 3; round++) {
      draw(round);
      walk(client, true);
      walk(client, false);
      pagesPerParent(client);
    }
  }

  @OnEachDatabase
  void rewrittenFiltersAgree(Client client) {
    size = 99;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      Map<String, Object> named =
          Map.of("team", Map.of("where", Map.of("id", Map.of("in", List.of(1, 4)))));
      Map<String, Object> drawn = questions.where(Kind.PLAYER, 2);
      where = round % 4 == 0 ? Map.of("anyOf", List.of(drawn, named)) : drawn;
      List<String> matching = Evaluator.ids(SEASON.players, drawn, order);
      boolean withNamed = round % 4 == 0;
      List<String> expected =
          SEASON.players.stream()
              .filter(
                  row ->
                      matching.contains(String.valueOf(row.id))
                          || (withNamed
                              && row.related("team").stream()
                                  .anyMatch(team -> team.id == 1 || team.id == 4)))
              .map(row -> row.id)
              .sorted()
              .map(String::valueOf)
              .toList();
      ask(client, "", "players(where: $w, order: $o, first: $n) { nodes { id } }", null)
          .hasValues("players.nodes.id", expected.toArray());
    }
  }

  private static List<String> shapes(Database database) {
    String unionPerParent = "team_id. = \\?.* LIMIT \\d+\\) b UNION ALL .*team_id. = \\?";
    List<String> shapes =
        new ArrayList<>(
            List.of(
                "ROW_NUMBER", "IS NOT NULL.* UNION ALL .*(IS|<=>) NULL", "OFFSET \\d+\\) IS NULL"));
    shapes.addAll(
        switch (database) {
          case POSTGRES ->
              List.of(
                  "unnest.* JOIN LATERAL .* IN \\(p",
                  "unnest.* JOIN LATERAL .* BETWEEN p",
                  "loan.* IN \\(p",
                  "ROW_NUMBER.* JOIN LATERAL",
                  "pg_constraint",
                  "WITH RECURSIVE",
                  "team.*\\) p\\d+ JOIN .player");
          case MARIADB, MYSQL ->
              List.of(
                  unionPerParent,
                  "DISTINCT .* LIMIT \\d+\\) p\\d+\\) p\\d+ STRAIGHT_JOIN .player",
                  "team. .*STRAIGHT_JOIN .player");
          case SQLITE ->
              List.of(
                  unionPerParent,
                  "CROSS JOIN .player",
                  "WITH RECURSIVE",
                  "unixepoch\\(\\(SELECT M");
          case H2 -> List.of("(?i)" + unionPerParent, "LEFT JOIN .PLAYER");
        });
    return shapes;
  }

  private void draw(int round) {
    String sort = SORTS.get(round % SORTS.size());
    order = new ArrayList<>();
    if (!sort.isEmpty()) {
      Object clause = random.nextBoolean() ? "asc" : "desc";
      String[] path = sort.split("\\.", -1);
      for (int i = path.length - 1; i > 0; i--) {
        clause = Map.of(path[i], clause);
      }
      Map<String, Object> first = Map.of(path[0], clause);
      order.add(
          random.nextBoolean()
              ? first
              : Map.of(random.nextBoolean() ? "nullsFirst" : "nullsLast", first));
      order.addAll(random.nextInt(4) == 0 ? questions.order(Kind.PLAYER) : List.of());
    }
    where =
        switch (round / SORTS.size() % 2 == 0 ? -1 : round % 2) {
          case 1 -> Map.of("fit", Map.of("notEqual", false));
          case 0 -> questions.where(Kind.PLAYER, 1);
          default -> Map.of();
        };
    size = 3 + random.nextInt(6);
  }

  private void walk(Client client, boolean forward) {
    String field =
        forward
            ? "players(where: $w, order: $o, first: $n, after: $at) { nodes { id } pageInfo { next: endCursor } }"
            : "players(where: $w, order: $o, last: $n, before: $at) { nodes { id } pageInfo { next: startCursor } }";
    List<String> left = new ArrayList<>(answer(SEASON.players));
    for (String cursor = null; !left.isEmpty(); ) {
      int count = Math.min(size, left.size());
      List<String> page =
          forward ? left.subList(0, count) : left.subList(left.size() - count, left.size());
      cursor =
          ask(client, ", $at: String", field, cursor)
              .hasValues("players.nodes.id", page.toArray())
              .at("players.pageInfo.next")
              .asString();
      page.clear();
    }
    ask(client, "", "playerPages(where: $w, order: $o, first: $n, page: 3) { data { id } }", null)
        .hasValues(
            "playerPages.data.id",
            answer(SEASON.players).stream().skip(2L * size).limit(size).toArray());
  }

  /** The cursor of one parent's row is then sent for all parents. */
  private void pagesPerParent(Client client) {
    size = 1 + size / 3;
    String fields =
        """
        teams { star { id }
          players(where: $w, order: $o, first: $n, page: 2) { data { id } }
          trainees(where: $w, order: $o, first: $n) { data { id } }
          loans(where: $w, order: $o, first: $n) { nodes { id } }
          squad(where: $w, order: $o, first: $n, after: $at) { edges { cursor node { id } } } }""";
    List<Row> teams = SEASON.teams.stream().sorted(Evaluator.order(List.of())).toList();
    Answer first = ask(client, ", $at: String", fields, null).hasNoErrors();
    List<String> cursors = first.at("teams").findValuesAsString("cursor");
    int chosen = random.nextInt(Math.max(1, cursors.size()));
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < teams.size(); i++) {
      Row team = teams.get(i);
      Set<Row> trainees = new LinkedHashSet<>();
      team.related("players").forEach(player -> trainees.addAll(player.related("pupils")));
      assertThat(first.at("teams." + i + ".star").findValuesAsString("id"))
          .isEqualTo(Evaluator.ids(team.related("star"), Map.of(), List.of()));
      hasPage(first, i, "players", answer(team.related("players")), size);
      hasPage(first, i, "trainees", answer(trainees), 0);
      hasPage(first, i, "loans", answer(team.related("loans")), 0);
      shown.addAll(hasPage(first, i, "squad", answer(team.related("players")), 0));
    }
    if (!cursors.isEmpty()) {
      Answer next = ask(client, ", $at: String", fields, cursors.get(chosen)).hasNoErrors();
      List<String> all = answer(SEASON.players);
      List<String> later = all.subList(all.indexOf(shown.get(chosen)) + 1, all.size());
      for (int i = 0; i < teams.size(); i++) {
        hasPage(
            next,
            i,
            "squad",
            answer(teams.get(i).related("players")).stream().filter(later::contains).toList(),
            0);
      }
    }
  }

  private List<String> hasPage(
      Answer answer, int team, String relation, List<String> all, int skipped) {
    List<String> page = all.stream().skip(skipped).limit(size).toList();
    assertThat(answer.at("teams." + team + "." + relation).findValuesAsString("id"))
        .as(
            () ->
                relation
                    + " of team "
                    + team
                    + " by "
                    + order
                    + " where "
                    + where
                    + " in "
                    + answer)
        .isEqualTo(page);
    return page;
  }

  private List<String> answer(Collection<Row> rows) {
    return Evaluator.ids(rows, where, order);
  }

  private Answer ask(Client client, String moreVariables, String fields, String cursor) {
    Map<String, Object> variables = new HashMap<>(Map.of("w", where, "o", order, "n", size));
    variables.put("at", cursor);
    String query =
        "query($w: PlayerWhere, $o: [PlayerOrder!], $n: Int!"
            + moreVariables
            + ") { "
            + fields
            + " }";
    Answer answer = client.execute(Request.of(query).withVariables(variables));
    answer.statements().forEach(statement -> statements.add(statement.sql()));
    return answer;
  }
}
