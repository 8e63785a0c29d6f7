package dev.fresnel.conformance.verification.failures;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;

/** Verification reports what would fail, and nothing that works. */
class WhatWillFailTest {
  private static final String SOUND =
      """
      CREATE TABLE depot (depot_id INT PRIMARY KEY, code INT NOT NULL UNIQUE);
      CREATE TABLE depot_note (depot_id INT NOT NULL);
      CREATE TABLE other (other_id INT PRIMARY KEY);
      CREATE TABLE van (van_id INT PRIMARY KEY, home INT NOT NULL, base INT NOT NULL, notes VARCHAR(99) NOT NULL,
        fuel VARCHAR(6) NOT NULL, cargo INT, twice INT GENERATED ALWAYS AS (base * 2) STORED, axles JSONB,
        bonus INT,
        FOREIGN KEY (home) REFERENCES depot (depot_id), FOREIGN KEY (base) REFERENCES depot (code));
      [MARIADB] CREATE FULLTEXT INDEX words ON van (notes);
      INSERT INTO depot VALUES (1, 2), (2, 1);
      INSERT INTO depot_note VALUES (1), (2);
      """;

  private static final Request CREATE =
      Request.of(
          """
      mutation { createVan(input: {vanId: 1, home: 1, base: 1, notes: "new", fuel: DIESEL, cargo: 3}) { twice baseDepot { depotId } } }""");

  private static Sandbox open(Database database, String script) {
    return new Sandbox(database).run(database == H2 ? script.replace(" STORED", "") : script);
  }

  private static Client client(Sandbox sandbox) {
    return Client.of(GarageSchema.create(sandbox.jdbi()), sandbox);
  }

  private static List<String> problems(Client client) {
    return client.api().verifyDatabase().stream()
        .map(line -> line.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static void reports(Database database, String script, String... words) {
    try (Sandbox sandbox = open(database, script)) {
      assertThat(problems(client(sandbox))).singleElement().asString().contains(words);
    }
  }

  /** Also shows that the problem is real. */
  private static void reportsAndCannotCreate(Database database, String script, String... words) {
    try (Sandbox sandbox = open(database, script)) {
      Client client = client(sandbox);
      assertThat(problems(client)).singleElement().asString().contains(words);
      assertThat(client.execute(CREATE).errors()).isNotEmpty();
    }
  }

  @OnEachDatabase
  void whatWorksIsNotReported(Database database) {
    try (Sandbox sandbox = open(database, SOUND)) {
      Client client = client(sandbox);
      assertThat(problems(client)).isEmpty();
      client.execute(CREATE).hasData("{createVan: {twice: 2, baseDepot: {depotId: '2'}}}");
      client.query("{ search(words: \"new\") { vanId } }").hasValues("search.vanId", 1);
    }
  }

  @OnEachDatabase
  void aForeignKeyToAnotherColumnOrTableIsReported(Database database) {
    try (Sandbox sandbox =
        open(
            database,
            SOUND
                .replace("depot (depot_id),", "depot (code),")
                .replace("(base) REFERENCES depot (code)", "(base) REFERENCES other (other_id)"))) {
      assertThat(problems(client(sandbox)))
          .satisfiesExactly(
              line -> assertThat(line).contains("van.homedepot", "depot[code]", "references"),
              line -> assertThat(line).contains("van.homenote"),
              line -> assertThat(line).contains("van.basedepot", "other[other_id]"));
    }
  }

  @OnEachDatabase
  void computedSqlThatTheDatabaseRefusesIsReported(Database database) {
    reports(database, SOUND.replace("bonus INT", "malus INT"), "van.score", "bonus");
    reports(database, SOUND.replace("other_id INT", "id INT"), "query of spare", "other_id");
  }

  @OnEachDatabase
  void aKeyThatRowsShareIsReported(Database database) {
    reports(
        database,
        SOUND + "INSERT INTO depot_note VALUES (1);",
        "depot_note",
        "@id of depotnote",
        "unique");
  }

  @OnEachDatabase
  void aGeneratedColumnInAnInputIsReported(Database database) {
    reportsAndCannotCreate(
        database,
        SOUND.replace("cargo INT", "cargo INT GENERATED ALWAYS AS (base + 1) STORED"),
        "van.cargo",
        "@readonly");
  }

  @OnEachDatabase
  void aRequiredColumnThatNoCreateSetsIsReported(Database database) {
    reportsAndCannotCreate(
        database,
        SOUND.replace("cargo INT", "cargo INT, plate INT NOT NULL"),
        "van.plate",
        "no default");
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aRequiredColumnThatATriggerFillsIsNotReported(Database database) {
    String script =
        SOUND.replace("cargo INT", "cargo INT, plate INT NOT NULL")
            + """
        [POSTGRES] CREATE FUNCTION plate() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.plate = 7; RETURN NEW; END';
        [POSTGRES] CREATE TRIGGER plate BEFORE INSERT ON van FOR EACH ROW EXECUTE FUNCTION plate();
        [MARIADB] CREATE TRIGGER plate BEFORE INSERT ON van FOR EACH ROW SET NEW.plate = 7;
        """;
    try (Sandbox sandbox = open(database, script)) {
      assertThat(problems(client(sandbox))).isEmpty();
      client(sandbox).execute(CREATE).hasNoErrors();
    }
  }

  @OnEachDatabase
  void aViewThatTakesNoWritesIsReported(Database database) {
    reportsAndCannotCreate(
        database,
        SOUND.replace("TABLE van", "TABLE stock").replace("ON van", "ON stock")
            + "CREATE VIEW van AS SELECT DISTINCT van_id, home, base, notes, fuel, cargo, twice, axles, bonus FROM stock;",
        "view van cannot be written");
  }

  @OnEachDatabase(MARIADB)
  void aMissingFullTextIndexIsReportedWhereSearchNeedsOne(Database database) {
    try (Sandbox sandbox =
        open(database, SOUND.replace("ON van (notes)", "ON van (notes, fuel)"))) {
      assertThat(problems(client(sandbox)))
          .singleElement()
          .asString()
          .contains("fulltext", "[notes]", "query.search");
      client(sandbox)
          .query("{ search(words: \"new\") { vanId } }")
          .hasError("INTERNAL_SERVER_ERROR");
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB, H2})
  void aNativeEnumWithOtherMembersIsReported(Database database) {
    String members = "ENUM ('PETROL', 'ELECTRIC')";
    String script =
        "[POSTGRES] CREATE TYPE fuel AS "
            + members
            + ";\n"
            + SOUND.replace("fuel VARCHAR(6)", "fuel " + (database == POSTGRES ? "fuel" : members));
    try (Sandbox sandbox = open(database, script)) {
      assertThat(problems(client(sandbox)))
          .satisfiesExactly(
              line -> assertThat(line).contains("can hold [electric]"),
              line -> assertThat(line).contains("cannot hold [diesel]"));
    }
  }

  @OnEachDatabase
  void aColumnThatIsTooShortForAConstantIsReported(Database database) {
    reportsAndCannotCreate(
        database, SOUND.replace("VARCHAR(6)", "VARCHAR(5)"), "van.fuel", "[petrol, diesel]");
  }

  @OnEachDatabase({POSTGRES, H2})
  void anArrayOfAnotherTypeIsReported(Database database) {
    reports(
        database, SOUND.replace("axles JSONB", "axles DATE ARRAY"), "van.axles", "a list of int");
  }

  @OnEachDatabase(POSTGRES)
  void aTableThatTheRoleMayNotReadIsReported(Database database) {
    try (Sandbox sandbox = open(database, SOUND)) {
      sandbox.run(
          "DO 'BEGIN EXECUTE format(''GRANT USAGE ON SCHEMA %I TO pg_monitor'', current_schema); END';\nGRANT SELECT ON other, van, depot_note TO pg_monitor;");
      assertThat(
              GarageSchema.create(Jdbi.create(sandbox.url() + "&options=-c%20role=pg_monitor"))
                  .verifyDatabase())
          .singleElement()
          .asString()
          .contains("depot cannot be read", "permission denied");
    }
  }
}
