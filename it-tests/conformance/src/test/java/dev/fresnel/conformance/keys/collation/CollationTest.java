package dev.fresnel.conformance.keys.collation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.conformance.writes.harness.Desk;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * The second choir's name has two spellings that only its database knows to be the same: with a
 * ligature on the servers, and in another letter case on H2 and SQLite.
 */
class CollationTest {
  private static final String CODE = "0000000a-000b-000c-000d-00000000000e";

  @RegisterExtension
  static final Fixture CHOIRS =
      Fixture.of(
          ChoirsSchema::create,
          (Sandbox sandbox) ->
              sandbox.run(
                  """
      [POSTGRES] CREATE COLLATION folded (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
      CREATE TABLE choir (name %1$s PRIMARY KEY, town VARCHAR(9));
      CREATE TABLE singer (singer_id INT PRIMARY KEY, choir_name %1$s NOT NULL);
      CREATE TABLE review (review_id INT PRIMARY KEY, subject_type %1$s NOT NULL, subject_id %2$s NOT NULL);
      INSERT INTO choir (name) VALUES ('Echo'), ('Coeur');
      INSERT INTO singer VALUES (1, 'Echo'), (2, 'ECHO'), (3, '%3$s'), (4, 'Coeur'), (5, 'Other');
      CREATE TABLE concert (choir_name %1$s, held DATE, fee NUMERIC(5, 2), code UUID, PRIMARY KEY (choir_name, held, fee, code));
      CREATE TABLE poster (choir_name %1$s, poster_no INT, held DATE, fee NUMERIC(5, 2), code UUID, PRIMARY KEY (choir_name, poster_no));
      INSERT INTO concert VALUES ('Echo', '2020-05-01', 9.5, '%4$s');
      INSERT INTO poster VALUES ('ECHO', 1, '2020-05-01', 9.5, '%4$s'), ('echo', 2, '2020-05-02', 9.5, '%4$s'),
        ('Other', 3, NULL, NULL, NULL);
      INSERT INTO review VALUES (1, 'Choir', 'echo'), (2, 'choir', 'Echo'), (3, 'Band', 'Echo'), (4, 'Choir', 'Other');
      CREATE TABLE hall (code %1$s PRIMARY KEY, seats INT NOT NULL);
      CREATE TABLE ticket (ticket_id INT PRIMARY KEY, hall_code %2$s NOT NULL);
      CREATE INDEX ticket_hall ON ticket (hall_code);
      INSERT INTO hall VALUES ('big', 900), ('small', 40);
      INSERT INTO ticket VALUES (1, 'BIG'), (2, 'big'), (3, 'Small');
      """
                      .formatted(
                          folded(sandbox.database()),
                          other(sandbox.database()),
                          spelling(sandbox.database()),
                          CODE)));

  private static String folded(Database database) {
    return switch (database) {
      case H2 -> "VARCHAR_IGNORECASE(20)";
      case SQLITE -> "TEXT COLLATE NOCASE";
      case POSTGRES -> "TEXT COLLATE folded";
      case MARIADB, MYSQL -> "VARCHAR(20) COLLATE utf8mb4_unicode_520_ci";
    };
  }

  private static String other(Database database) {
    return switch (database) {
      case H2, SQLITE -> "VARCHAR(20)";
      case POSTGRES -> "TEXT COLLATE \"C\"";
      case MARIADB, MYSQL -> "VARCHAR(20) COLLATE utf8mb4_general_ci";
    };
  }

  private static String spelling(Database database) {
    return database == Database.H2 || database == Database.SQLITE ? "COEUR" : "Cœur";
  }

  private static String id(String name) {
    return '"'
        + Base64.getEncoder().encodeToString(("Choir:" + name).getBytes(StandardCharsets.UTF_8))
        + '"';
  }

  @OnEachDatabase
  void aBatchHoldsTheRowsThatTheDatabaseJoinsInOneStatement(Client client) {
    client
        .query("{ singers { choir { name } } }")
        .hasValues("singers.choir.name", "Echo", "Echo", "Coeur", "Coeur", null)
        .tookAtMost(2);
    client
        .query(
            "{ choirs { singerCount singers { singerId } singerPages(first: 1, page: 2) { data { singerId } } } }")
        .hasValues("choirs.singerCount", 2, 2)
        .hasValues("choirs.singers.singerId", 3, 4, 1, 2)
        .hasValues("choirs.singerPages.data.singerId", 4, 2);
  }

  @OnEachDatabase
  void parentsWithDifferentSpellingsOfOneKeyEachGetAllRows(Client client) {
    client
        .query("{ singers { colleagues { singerId } } }")
        .hasValues("singers.colleagues.singerId", 1, 2, 1, 2, 3, 4, 3, 4, 5);
  }

  @OnEachDatabase
  void aBatchAndAFilterAgreeAcrossCollationsAndOnTheNameOfAType(Client client) {
    client
        .query("{ reviews { subject { ... on Choir { name } } } }")
        .hasValues("reviews.subject.name", "Echo", "Echo", null, null);
    client
        .query("{ reviews(where: {subject: {exists: true}}) { reviewId } }")
        .hasValues("reviews.reviewId", 1, 2);
  }

  @OnEachDatabase
  void anIndexOnTheForeignKeyDoesNotChangeWhichCollationDecides(Client client) {
    client
        .query("{ tickets(order: [{hall: {seats: asc}}]) { data { ticketId } } }")
        .hasValues("tickets.data.ticketId", 3, 1, 2);
    client
        .query(
            "{ tickets(where: {anyOf: [{hall: {where: {code: {equal: \"big\"}}}}, {ticketId: {equal: 9}}]}) { data { ticketId } } }")
        .hasValues("tickets.data.ticketId", 1, 2);
  }

  @OnEachDatabase
  void lookUpsAndChecksFindEverySpelling(Client client, Database database) {
    client
        .query(
            "{ nodes(ids: [%s, %s, %s, %s]) { ... on Choir { name } } }"
                .formatted(id("Coeur"), id(spelling(database)), id("Other"), id("echo")))
        .hasValues("nodes.name", "Coeur", "Coeur", null, "Echo")
        .tookAtMost(1);
    client
        .query("{ count(names: [\"Coeur\", \"%s\"]) }".formatted(spelling(database)))
        .hasValues("count", 2);
    client.query("{ count(names: [\"Coeur\", \"Other\"]) }").hasError("VALIDATION_FAILED");
  }

  @OnEachDatabase
  void writesFindEverySpelling(Database database) {
    Client client = CHOIRS.fresh(database);
    client
        .execute(
            Desk.mutation(
                """
      updateSinger(singerId: 5, input: {choirName: "%1$s"}) { singerId }
      updateChoir(name: "%1$s", input: {singers: {delete: [3, 4]}}) { name }
      deleteChoirs(names: ["%1$s", "ECHO"]) { name }
      """
                    .formatted(spelling(database))))
        .hasValues("deleteChoirs.name", "Coeur", "Echo");
    assertThat(client.sandbox().select("SELECT singer_id FROM singer"))
        .containsExactlyInAnyOrder("1", "2", "5");
    assertThat(client.sandbox().select("SELECT name FROM choir")).isEmpty();
  }

  @OnEachDatabase(Database.MARIADB)
  void aCharacterThatTheColumnCannotHoldMatchesNothing(Database database) {
    Client client = CHOIRS.fresh(database);
    client
        .sandbox()
        .run(
            """
      ALTER TABLE choir MODIFY name VARCHAR(20) CHARACTER SET latin1 NOT NULL;
      INSERT INTO choir (name) VALUES ('?');
      """);
    client
        .query("{ nodes(ids: [%s, %s]) { ... on Choir { name } } }".formatted(id("歌"), id("echo")))
        .hasValues("nodes.name", null, "Echo");
  }

  @OnEachDatabase({Database.H2, Database.SQLITE, Database.POSTGRES})
  void anExactCollationNeedsNoTableOfKeys(Database database) {
    Client client = CHOIRS.fresh(database);
    client
        .sandbox()
        .run(
            """
      DROP TABLE choir;
      CREATE TABLE choir (name VARCHAR(20) PRIMARY KEY, town VARCHAR(9));
      INSERT INTO choir (name) VALUES ('Echo');
      """);
    Answer answer =
        client
            .query("{ singers { choir { name } } }")
            .hasValues("singers.choir.name", "Echo", null, null, null, null);
    assertThat(answer.sql()).doesNotContain("JOIN");
  }

  @OnEachDatabase
  void theTextInACompositeKeyFollowsItsCollationAndKeepsItsSpelling(Database database) {
    Client client = CHOIRS.fresh(database);
    String connect =
        "updatePoster(choirName: \"%s\", posterNo: %d, input: {concert: {connect: {choirName: \"Echo\", held: \"2020-05-01\", fee: \"9.5\", code: \"%s\"}}}) { choirName concert { held } }";
    client
        .query("{ posters { concert { choirName } } }")
        .hasValues("posters.concert.choirName", "Echo", null, null);
    client.execute(Desk.mutation(connect.formatted("Other", 3, CODE))).hasError("BAD_USER_INPUT");
    client
        .execute(Desk.mutation(connect.formatted("echo", 2, CODE)))
        .has("updatePoster", "{choirName: 'echo', concert: {held: '2020-05-01'}}");
  }
}
