package dev.fresnel.conformance.writes.checks;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.RequestListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Checks that hold on the less direct ways to a row. */
class WriteChecksTest {
  @RegisterExtension
  static final Stage THEATRE =
      new Stage(
          TheatreSchema::create,
          """
          CREATE TABLE hall (hall_id INT PRIMARY KEY, closed_at TIMESTAMP);
          CREATE TABLE play (play_id SERIAL PRIMARY KEY, title VARCHAR(9) NOT NULL, hall_id INT);
          CREATE TABLE scene (scene_id INT PRIMARY KEY, play_id INT NOT NULL, place VARCHAR(9) NOT NULL);
          CREATE TABLE actor (actor_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
          CREATE TABLE part (
            play_id INT, actor_id INT, enters INT NOT NULL, leaves INT NOT NULL, PRIMARY KEY (play_id, actor_id));
          """,
          """
          INSERT INTO hall VALUES (1, NULL), (2, NULL);
          INSERT INTO play VALUES (1, 'Storm', 1), (2, 'Calm', NULL);
          INSERT INTO scene VALUES (1, 1, 'ship');
          INSERT INTO actor VALUES (1, 'Ann'), (2, 'Bob');
          INSERT INTO part VALUES (1, 1, 2, 4);
          """);

  private static String storm(String input) {
    return "updatePlay(playId: 1, input: {" + input + "}) { title }";
  }

  @OnEachFront
  void theGuardOfAKeyHoldsWhenAnUpsertCreatesButNotWhenItFinds(Desk desk) {
    String upsert = "upsertPlay(input: {playId: %d, title: \"Gale\"}) { title }";
    desk.as("ann").refuses("FORBIDDEN", upsert.formatted(7));
    desk.as("ann").write(upsert.formatted(1));
    desk.as("bob", "CLERK").write(upsert.formatted(7));
    desk.has("SELECT play_id FROM play WHERE title = 'Gale'", "1", "7");
  }

  @OnEachFront
  void aPlainForeignKeyIsUnderItsRelationsGuard(Desk desk) {
    desk.as("ann").refuses("FORBIDDEN", storm("hallId: 2"));
    desk.as("ann").refuses("FORBIDDEN", storm("hallId: null"));
    desk.as("bob", "PLANNER")
        .refuses("NOT_FOUND", storm("hallId: 9"))
        .hasMessage("The Hall that input.hallId names was not found");
    desk.as("bob", "PLANNER").write(storm("hallId: 2"));
    desk.has("SELECT hall_id FROM play WHERE play_id = 1", "2");
  }

  @OnEachFront
  void aMissingRowIsNotBlamedOnTheWholeInput(Desk desk) {
    assertThat(
            desk.refuses("NOT_FOUND", "updatePlay(playId: 9, input: {}) { title }")
                .errors()
                .get(0)
                .get("message")
                .asString())
        .isEqualTo("No Play was found");
  }

  @OnEachFront
  void aLinkRecordIsValidatedAsTheWriteLeavesIt(Desk desk) {
    desk.violates(
        storm("actors: {connect: {actorId: 2, link: {enters: 3, leaves: 1}}}"),
        "{'input.actors.connect.0.link.leaves': ['is too early']}");
    desk.violates(
        storm("actors: {update: {actorId: 1, link: {enters: 5}}}"),
        "{'input.actors.update.0.link.leaves': ['is too early']}");
  }

  @OnEachFront
  void listenersHearOfLinks(Desk desk) {
    List<String> heard = new ArrayList<>();
    Desk watched =
        desk.using(
            TheatreSchema.builder(desk.sandbox().jdbi())
                .onChange(
                    Theatre.Part.class,
                    change ->
                        heard.add(
                            "%s %s %d"
                                .formatted(
                                    change.kind(),
                                    change.before() == null ? "-" : change.before().leaves(),
                                    change.row().leaves())))
                .build());

    watched.write(storm("actors: {connect: {actorId: 2, link: {enters: 1, leaves: 2}}}"));
    watched.write(storm("actors: {update: {actorId: 2, link: {leaves: 3}}}"));
    watched.write(storm("actors: {disconnect: 1}"));

    assertThat(heard).containsExactly("CREATED - 2", "UPDATED 2 3", "DELETED 4 4");
  }

  /** On SQLite a write holds the whole database, so nothing can move. */
  @OnEachFront({H2, POSTGRES, MARIADB})
  void aChildThatIsMovedBetweenItsReadAndItsLockIsNotFound(Desk desk) {
    RequestListener mover =
        new RequestListener() {
          @Override
          public void statement(String sql, Duration took, int rows) {
            if (sql.toLowerCase(Locale.ROOT).contains("scene") && !sql.contains(" FOR ")) {
              desk.sandbox().run("UPDATE scene SET play_id = 2");
            }
          }
        };
    Desk raced =
        desk.using(TheatreSchema.builder(desk.sandbox().jdbi()).listener(request -> mover).build());

    raced.send(storm("scenes: {update: {sceneId: 1, place: \"shore\"}}")).hasError("NOT_FOUND");

    desk.has("SELECT play_id, place FROM scene", "2|ship");
  }

  @OnEachFront({SQLITE, POSTGRES})
  void aDeleteThatATriggerDropsIsNotReportedAsDone(Desk desk) {
    List<String> events = List.of("DELETE ON scene", "DELETE ON part", "UPDATE ON hall");
    StringBuilder create =
        new StringBuilder(
            "[POSTGRES] CREATE FUNCTION nothing_done() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';\n");
    StringBuilder drop = new StringBuilder("[POSTGRES] DROP FUNCTION nothing_done CASCADE;\n");
    for (int i = 0; i < events.size(); i++) {
      String trigger = "CREATE TRIGGER keep" + i + " BEFORE " + events.get(i) + " FOR EACH ROW";
      create.append("[POSTGRES] " + trigger + " EXECUTE FUNCTION nothing_done();\n");
      create.append("[SQLITE] " + trigger + " BEGIN SELECT RAISE(IGNORE); END;\n");
      drop.append("[SQLITE] DROP TRIGGER keep" + i + ";\n");
    }
    desk.sandbox().run(create.toString());
    try {
      desk.refuses("CONFLICT", storm("scenes: {delete: 1}")).hasMessage("did not carry out");
      desk.refuses("CONFLICT", storm("actors: {disconnect: 1}"));
      desk.refuses("CONFLICT", "deleteHall(hallId: 2) { hallId }");

    } finally {
      desk.sandbox().run(drop.toString());
    }
  }

  @OnEachFront(POSTGRES)
  void aDeleteThatATriggerCarriesOutInItsOwnWayIsDone(Desk desk) {
    desk.sandbox()
        .run(
            """
            CREATE FUNCTION shelve() RETURNS trigger LANGUAGE plpgsql
              AS 'BEGIN UPDATE scene SET scene_id = -scene_id WHERE scene_id = OLD.scene_id; RETURN NULL; END';
            CREATE TRIGGER shelve BEFORE DELETE ON scene FOR EACH ROW EXECUTE FUNCTION shelve();
            """);
    try {
      desk.write(storm("scenes: {delete: 1}"));
      desk.has("SELECT scene_id FROM scene", "-1");
    } finally {
      desk.sandbox().run("DROP FUNCTION shelve CASCADE");
    }
  }
}
