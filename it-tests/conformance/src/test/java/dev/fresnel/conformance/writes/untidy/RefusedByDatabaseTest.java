package dev.fresnel.conformance.writes.untidy;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;

/** What the database refuses is the client's error, and shows nothing of the database. */
class RefusedByDatabaseTest extends OwnTables {

  @OnEachDatabase({POSTGRES, MARIADB, SQLITE})
  void aTriggersErrorIsAViolationOrForADeleteAConflict(Database database) {
    StringBuilder script =
        new StringBuilder(
            TREE
                + """
                INSERT INTO tree (name) VALUES ('Oak');
                [POSTGRES] CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN
                  IF TG_OP = ''UPDATE'' THEN RAISE ''secret'' USING ERRCODE = ''ZZ123''; END IF; RAISE ''secret''; END';
                """);
    for (String event : List.of("INSERT", "UPDATE", "DELETE")) {
      script.append(
          """
          [POSTGRES] %1$s EXECUTE FUNCTION refuse();
          [MARIADB] %1$s SIGNAL SQLSTATE '45001' SET MESSAGE_TEXT = 'secret';
          [SQLITE] %1$s BEGIN SELECT RAISE(ABORT, 'secret'); END;
          """
              .formatted(
                  "CREATE TRIGGER no_" + event + " BEFORE " + event + " ON tree FOR EACH ROW"));
    }
    open(database, script.toString());

    Answer answer =
        mutate(
            """
            createTree(input: {name: "Elm"}) { name }
            updateTree(treeId: 1, input: {name: "Elm"}) { name }
            deleteTree(treeId: 1) { name }
            """);

    answer.hasErrors(
        "VALIDATION_FAILED at createTree",
        "VALIDATION_FAILED at updateTree",
        "CONFLICT at deleteTree");
    assertThat(answer.json()).doesNotContain("secret");
  }

  @OnEachDatabase
  void aValueForAGeneratedColumnIsAViolation(Database database) {
    open(
        database,
        "CREATE TABLE barrel (barrel_id INT PRIMARY KEY, litres INT DEFAULT 8, wood VARCHAR(9),"
            + " hoops INT GENERATED ALWAYS AS (litres + 1)"
            + (database == H2 ? ");" : " STORED);"));

    mutate("createBarrel(input: {barrelId: 1, hoops: 2}) { hoops }").hasError("VALIDATION_FAILED");
    mutate("createBarrel(input: {barrelId: 1}) { hoops }").hasValues("createBarrel.hoops", 9);
    mutate("updateBarrel(barrelId: 1, input: {hoops: 2}) { hoops }").hasError("VALIDATION_FAILED");
  }

  @OnEachDatabase({POSTGRES, H2})
  void aKeyForAnAlwaysIdentityIsAViolation(Database database) {
    open(
        database,
        "CREATE TABLE ladder (ladder_id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, name VARCHAR(9), rungs INT);");

    mutate("createLadder(input: {ladderId: 5, name: \"a\", rungs: 1}) { name }")
        .hasError("VALIDATION_FAILED");
    mutate("createLadder(input: {name: \"a\", rungs: 1}) { ladderId }")
        .hasValues("createLadder.ladderId", 1);
  }

  @OnEachDatabase(POSTGRES)
  void aTextThatTheColumnsTypeCannotParseIsAViolation(Database database) {
    open(
        database,
        "[POSTGRES] CREATE TABLE label (code TEXT DEFAULT 'a' PRIMARY KEY, text tsvector);");

    mutate("createLabel(input: {text: \"'open\"}) { code }").hasError("VALIDATION_FAILED");
    mutate("createLabel(input: {text: \"fine\"}) { code }").hasNoErrors();
    mutate("updateLabel(code: \"a\", input: {text: \"'open\"}) { code }")
        .hasError("VALIDATION_FAILED");
  }

  @OnEachDatabase(POSTGRES)
  void aKeyThatTheColumnsTypeCannotParseIsBadInputForEveryMutation(Database database) {
    open(database, "[POSTGRES] CREATE TABLE label (code inet PRIMARY KEY, text TEXT);");

    mutate("deleteLabel(code: \"nowhere\") { code }").hasError("BAD_USER_INPUT");
    mutate("updateLabel(code: \"nowhere\", input: {text: \"a\"}) { code }")
        .hasError("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void aViolationOfTheWholeMutationIsAWholeSentence(Database database) {
    open(
        database,
        "CREATE TABLE ladder (ladder_id INT PRIMARY KEY, name VARCHAR(9), rungs INT, CHECK (rungs > 0));");

    Answer answer =
        mutate("addLadder(ladderId: 1, name: \"a\", rungs: 0) { name }")
            .hasError("VALIDATION_FAILED");

    assertThat(answer.errors().get(0).get("message").asString())
        .isEqualTo("The input is not valid");
  }
}
