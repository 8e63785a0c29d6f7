package dev.fresnel.conformance.writes.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A table's rules also hold where a write reaches it through another table's declarations. */
class IndirectAccessTest {
  @RegisterExtension
  static final Stage HARBOUR =
      new Stage(
          HarbourSchema::create,
          """
          CREATE TABLE boat (boat_id INT PRIMARY KEY, owner_id VARCHAR(5) NOT NULL);
          CREATE TABLE sailor (sailor_id INT PRIMARY KEY, email VARCHAR(9), phone VARCHAR(9), login VARCHAR(5) NOT NULL);
          CREATE TABLE posting (posting_id SERIAL PRIMARY KEY, boat_id INT NOT NULL, sailor_id INT NOT NULL, ended_at TIMESTAMPTZ);
          CREATE TABLE remark (remark_id INT PRIMARY KEY, subject_type VARCHAR(5) NOT NULL, subject_id INT NOT NULL);
          CREATE TABLE wage (wage_id INT PRIMARY KEY, login VARCHAR(5) DEFAULT 'bob' NOT NULL);
          CREATE TABLE pier (port_id INT, pier_id INT, PRIMARY KEY (port_id, pier_id));
          CREATE TABLE crane (port_id INT, crane_id INT, owner_id VARCHAR(5) NOT NULL, PRIMARY KEY (port_id, crane_id));
          CREATE TABLE berth (berth_id INT PRIMARY KEY, port_id INT NOT NULL, pier_id INT NOT NULL, crane_id INT);
          """,
          """
          INSERT INTO boat VALUES (1, 'ann'), (2, 'bob');
          INSERT INTO sailor VALUES (1, 'a@sea', '111', 'ann'), (2, 'b@sea', '222', 'bob');
          INSERT INTO posting VALUES (1, 1, 1, NULL);
          INSERT INTO pier VALUES (1, 1), (2, 1);
          INSERT INTO crane VALUES (1, 1, 'ann'), (1, 2, 'bob'), (2, 1, 'ann');
          INSERT INTO berth VALUES (1, 1, 1, NULL);
          """);

  private static final String CREW =
      "updateBoat(boatId: 1, input: {crew: {sync: [%s]}}) { boatId }";

  @OnEachFront
  void aPolicyThatReadsTheRowDecidesCreatesAndUpserts(Desk desk) {
    String create = "createWage(input: {wageId: 1, login: \"bob\"}) { __typename }";
    assertThat(desk.as("ann").refuses("FORBIDDEN", create).sql()).doesNotContain("INSERT");
    desk.refuses("UNAUTHENTICATED", create.replace("create", "upsert"));
    desk.as("bob").write(create);
  }

  @OnEachFront
  void suchAPolicySeesWhatTheDatabaseFillsIn(Desk desk) {
    String create = "createWage(input: {wageId: 1}) { __typename }";
    desk.as("ann").refuses("FORBIDDEN", create);
    desk.as("bob").write(create);
  }

  @OnEachFront
  void existsConfirmsOnlyWhatTheViewerMayRead(Desk desk) {
    Request email = Request.of("{ email(value: \"b@sea\") }");
    desk.as("ann").send(email).hasError("FORBIDDEN");
    desk.as("ann", "ADMIN").send(email).hasData("{email: true}");
    Request phone = Request.of("{ phone(value: \"222\") }");
    desk.as("ann").send(phone).hasError("VALIDATION_FAILED");
    desk.as("bob").send(phone).hasData("{phone: true}");
  }

  @OnEachFront
  void aSoftDeletedLinkWithAGeneratedKeyStaysAsHistory(Desk desk) {
    desk.as("ann").write(CREW.formatted(""));
    desk.as("ann").write(CREW.formatted("1"));
    desk.has("SELECT COUNT(*), COUNT(ended_at) FROM posting", "2|1");
  }

  @OnEachFront
  void itGivesWayWhereAUniqueIndexLeavesNoRoom(Desk desk) {
    desk.sandbox().run("CREATE UNIQUE INDEX one_posting ON posting (boat_id, sailor_id);");
    try {
      desk.as("ann").write(CREW.formatted(""));
      desk.as("ann").write(CREW.formatted("1"));
      desk.has("SELECT COUNT(*), COUNT(ended_at) FROM posting", "1|0");
    } finally {
      desk.sandbox()
          .run(
              """
          [MARIADB] DROP INDEX one_posting ON posting;
          [H2, SQLITE, POSTGRES] DROP INDEX one_posting;
          """);
    }
  }

  @OnEachFront
  void aLinkRecordsOwnMutationChecksBothEndsAndClearsTheCachedRelation(Desk desk) {
    Desk ann = desk.using(HarbourSchema.create(desk.sandbox().jdbi())).as("ann");
    Request crew = Request.of("{ boat(boatId: 1) { crew { sailorId } } }");
    ann.send(crew).hasValues("boat.crew.sailorId", 1);
    ann.refuses("NOT_FOUND", "createPosting(input: {boatId: 2, sailorId: 2}) { boatId }");
    ann.write("createPosting(input: {boatId: 1, sailorId: 2}) { boatId }");
    ann.send(crew).hasValues("boat.crew.sailorId", 1, 2);
  }

  @OnEachFront
  void aPolymorphicKeyIsCheckedWithoutAMorphTo(Desk desk) {
    String create =
        "createRemark(input: {remarkId: %d, subjectType: \"%s\", subjectId: 2}) { remarkId }";
    desk.as("ann").refuses("NOT_FOUND", create.formatted(1, "Boat"));
    if (desk.sandbox().database().isMySqlFamily()) {
      // The collation ignores case, so this names a Boat too.
      desk.as("ann").refuses("NOT_FOUND", create.formatted(1, "boat"));
    }
    desk.as("bob").write(create.formatted(1, "Boat"));
    desk.as("ann").write(create.formatted(2, "Other"));
  }

  @OnEachFront
  void aRelationDoesNotChangeAColumnThatAnotherForeignKeyShares(Desk desk) {
    String connect =
        "updateBerth(berthId: 1, input: {crane: {connect: {portId: %d, craneId: 1}}}) { berthId }";
    desk.as("ann").refuses("BAD_USER_INPUT", connect.formatted(2));
    desk.as("ann")
        .refuses(
            "BAD_USER_INPUT",
            "updatePier(portId: 2, pierId: 1, input: {berths: {connect: 1}}) { pierId }");
    desk.as("ann").write(connect.formatted(1));
    desk.has("SELECT port_id, crane_id FROM berth", "1|1");
  }

  @OnEachFront
  void aKeyThatANewParentCompletesMustPointAtAVisibleRow(Desk desk) {
    String create =
        "createPier(input: {portId: 1, pierId: 2, berths: {create: {berthId: 2, craneId: 2}}}) { pierId }";
    desk.as("ann").refuses("NOT_FOUND", create);
    desk.as("bob").write(create);
  }
}
