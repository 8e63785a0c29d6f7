package dev.fresnel.conformance.writes.keys;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Nested writes where the keys are not single integers, or the tables are not plain. */
class KeysTest {
  @RegisterExtension
  static final Stage DEPOT =
      new Stage(
          DepotSchema::create,
          """
      CREATE TABLE bay (site VARCHAR(9), place INT, note VARCHAR(9), PRIMARY KEY (site, place));
      CREATE TABLE crate (
        code VARCHAR(9) PRIMARY KEY, site VARCHAR(9), place INT, version BIGINT NOT NULL, "order" INT,
        FOREIGN KEY (site, place) REFERENCES bay (site, place));
      CREATE TABLE worker (login VARCHAR(9) PRIMARY KEY, name VARCHAR(9));
      CREATE TABLE duty (site VARCHAR(9), place INT, login VARCHAR(9), PRIMARY KEY (site, place, login));
      CREATE TABLE vehicle (
        vehicle_id SERIAL PRIMARY KEY, kind VARCHAR(9) NOT NULL, login VARCHAR(9) NOT NULL, plate VARCHAR(9) NOT NULL);
      CREATE TABLE folder (folder_id SERIAL PRIMARY KEY, parent_id INT, name VARCHAR(9) NOT NULL);
      """,
          """
      INSERT INTO bay VALUES ('n', 1, NULL), ('n', 2, NULL), ('s', 1, NULL);
      INSERT INTO crate VALUES ('a', 'n', 1, 1, NULL), ('b', 'n', 2, 1, NULL), ('c', 's', 1, 1, NULL);
      INSERT INTO worker VALUES ('ann', NULL), ('bob', NULL);
      INSERT INTO duty VALUES ('n', 1, 'ann'), ('n', 2, 'ann'), ('s', 1, 'ann');
      INSERT INTO vehicle VALUES (1, 'Van', 'ann', 'V1'), (2, 'Cart', 'ann', 'C1');
      INSERT INTO folder VALUES (1, NULL, 'root');
      """);

  private static final String CRATES = "SELECT code, site, place, version FROM crate";

  private static String north(String input) {
    return "updateBay(site: \"n\", place: 1, input: {" + input + "}) { note }";
  }

  @OnEachFront
  void childrenBelongToTheWholeOfACompositeKey(Desk desk) {
    desk.refuses("NOT_FOUND", north("crates: {delete: \"b\"}"));
    desk.refuses("NOT_FOUND", north("crates: {delete: \"c\"}"));
    desk.write(
        north("crates: {create: {code: \"d\", rank: 4}, connect: \"c\", disconnect: \"a\"}"));
    desk.has(CRATES, "a|null|null|2", "b|n|2|1", "c|n|1|2", "d|n|1|1");
  }

  @OnEachFront
  void aChildsVersionIsHeldBelowItsParent(Desk desk) {
    String update = north("crates: {update: {code: \"a\", version: 1, rank: 4}} ");
    desk.write(update);
    desk.refuses("CONFLICT", update);
    desk.send(Request.of("{ crate(code: \"a\") { version rank } }"))
        .has("crate", "{version: '2', rank: 4}");
  }

  @OnEachFront
  void aCompositeForeignKeyIsCheckedAsAWhole(Desk desk) {
    desk.refuses(
        "NOT_FOUND", "updateCrate(code: \"b\", input: {version: 1, site: \"s\"}) { code }");
    desk.write(
        """
        a: updateCrate(code: "a", input: {version: 1, bay: {connect: {site: "s", place: 1}}}) { code }
        b: updateCrate(code: "b", input: {version: 1, bay: {create: {site: "w", place: 7}}}) { code }
        c: updateCrate(code: "c", input: {version: 1, bay: {disconnect: true}}) { code }""");
    desk.has(CRATES, "a|s|1|2", "b|w|7|2", "c|null|null|2");
  }

  @OnEachFront
  void linksHoldCompositeAndTextKeysOnEitherSide(Desk desk) {
    desk.write(north("workers: {sync: \"bob\", create: {login: \"cy\"}}"));
    desk.write(
        "updateWorker(login: \"ann\", input: {bays: {disconnect: {site: \"s\", place: 1}}}) { login }");
    desk.write(
        "updateWorker(login: \"cy\", input: {bays: {connect: {site: \"n\", place: 2}}}) { login }");
    desk.has("SELECT * FROM duty", "n|1|bob", "n|1|cy", "n|2|ann", "n|2|cy");
  }

  @OnEachFront(Database.MARIADB)
  void aTextKeyInAnotherCaseIsTheSameRowInARelation(Desk desk) {
    desk.write(north("workers: {sync: \"ANN\"}, crates: {disconnect: \"A\"}"));
    desk.has("SELECT login FROM duty WHERE site = 'n' AND place = 1", "ann");
    desk.has("SELECT site FROM crate WHERE code = 'a'", "null");
  }

  @OnEachFront
  void aRelationToASharedTableWritesEachKindUnderItsName(Desk desk) {
    desk.refuses(
        "NOT_FOUND",
        "updateWorker(login: \"ann\", input: {vehicles: {van: {delete: 2}}}) { login }");
    desk.write(
        "updateWorker(login: \"ann\", input: {vehicles: {van: {delete: 1}, cart: {create: {plate: \"C2\"}}}}) { login }");
    desk.has("SELECT kind, login, plate FROM vehicle", "Cart|ann|C1", "Cart|ann|C2");
  }

  @OnEachFront
  void aRequiredForeignKeyComesAsItselfOrThroughItsRelation(Desk desk) {
    desk.violates(
        "createVan(input: {plate: \"V2\"}) { plate }", "{'input.login': ['is required']}");
    desk.write("createVan(input: {plate: \"V2\", driver: {connect: \"bob\"}}) { login }")
        .hasValues("createVan.login", "bob");
  }

  @OnEachFront
  void aForeignKeyThatItsRelationWouldOverruleIsRefused(Desk desk) {
    desk.refuses(
        "BAD_USER_INPUT",
        "updateVan(vehicleId: 1, input: {login: \"bob\", driver: {connect: \"ann\"}}) { login }");
  }

  @OnEachFront
  void aRowCreatesItsParentAndItsChildrenInOneTable(Desk desk) {
    desk.write(
        """
        createFolder(input: {
          name: "b", parent: {create: {name: "a", parent: {connect: 1}}},
          children: {create: {name: "c", children: {create: {name: "d"}}}}}) { name }""");
    desk.has(
        "SELECT p.name, c.name FROM folder c JOIN folder p ON p.folder_id = c.parent_id",
        "root|a",
        "a|b",
        "b|c",
        "c|d");
  }

  /** Bare graphql-java coerces variables before Fresnel sees them, so this is for the API alone. */
  @Test
  void anInputThatIsTooDeepIsRefused() {
    Map<String, Object> folder = Map.of("name", "deep");
    for (int i = 0; i < 5_000; i++) {
      folder = Map.of("name", "deep", "children", Map.of("create", List.of(folder)));
    }
    Request request =
        Request.of(
            "mutation ($input: FolderCreateInput!) { createFolder(input: $input) { name } }");

    Client.of(DepotSchema.create(Jdbi.create("jdbc:h2:mem:")))
        .execute(request.withVariables(Map.of("input", folder)))
        .wasRefused("LIMIT_EXCEEDED");
  }

  @OnEachFront
  void aNulCharacterIsTheClientsErrorOnEveryDatabase(Desk desk) {
    desk.refuses(
        "BAD_USER_INPUT", "createVan(input: {login: \"ann\", plate: \"a\\u0000b\"}) { plate }");
    desk.refuses("BAD_USER_INPUT", "upsertWorker(input: {login: \"a\\u0000b\"}) { login }");
  }
}
