package dev.fresnel.conformance.identifiers;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

class IdentifierTest {
  @RegisterExtension
  static final Fixture LEGACY =
      Fixture.of(
          LegacySchema::create,
          """
          CREATE TABLE "user" ("key" INT PRIMARY KEY, "group" TEXT NOT NULL, "Full Name" TEXT NOT NULL, "a:b?c'd" INT NOT NULL);
          INSERT INTO "user" VALUES (1, 'staff', 'Ann Lee', 7), (2, 'guest', 'Bo Ek', 8);
          CREATE TABLE "order" ("order" INT PRIMARY KEY, "user" INT NOT NULL);
          INSERT INTO "order" VALUES (10, 1), (11, 1), (12, 2);
          CREATE TABLE "LineItem" ("ItemId" INT PRIMARY KEY, "UnitName" TEXT NOT NULL);
          INSERT INTO "LineItem" VALUES (5, 'box');
          CREATE TABLE "Select" ("From" INT NOT NULL, "To" INT NOT NULL);
          INSERT INTO "Select" VALUES (2, 5);
          CREATE TABLE StockLevel (LevelId INT PRIMARY KEY, OnHand INT NOT NULL);
          INSERT INTO StockLevel VALUES (1, 40);
          """);

  @OnEachDatabase
  void reservedWordsAndOddCharactersServeAsNames(Client client) {
    client
        .query(
            """
            { users(where: {odd: {greaterThan: 0}, orders: {exists: true}}, order: [{group: asc}]) {
                data { key name odd orders(first: 1) { data { order } } } } }\
            """)
        .has(
            "users.data",
            """
            [{key: '2', name: 'Bo Ek', odd: 8, orders: {data: [{order: '12'}]}},
             {key: '1', name: 'Ann Lee', odd: 7, orders: {data: [{order: '10'}]}}]\
            """);
  }

  @OnEachDatabase
  void mixedCaseWorksWhetherItWasCreatedQuotedOrNot(Client client) {
    client
        .query("{ user(key: 2) { wishes { itemId unit } } stockLevels { onHand } }")
        .hasData("{user: {wishes: [{itemId: '5', unit: 'box'}]}, stockLevels: [{onHand: 40}]}");
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void aTableMayBeInAnotherSchemaBesideItsNamesake(Database database) {
    Client client = LEGACY.fresh(database);
    String drop =
        """
        [H2, POSTGRES] DROP SCHEMA IF EXISTS fresnel_archive CASCADE;
        [MARIADB] DROP SCHEMA IF EXISTS fresnel_archive;
        """;
    client.sandbox().run(drop).run("CREATE SCHEMA fresnel_archive").run(ARCHIVE);
    try {
      readsTheArchive(client);
    } finally {
      client.sandbox().run(drop);
    }
  }

  @OnEachDatabase(SQLITE)
  void onSqliteTheOtherSchemaIsAnAttachedDatabase(Client client) {
    try (Handle handle = Jdbi.open(client.sandbox().url())) {
      handle.execute("ATTACH ':memory:' AS fresnel_archive");
      handle.createScript(ARCHIVE).execute();

      readsTheArchive(Client.of(LegacySchema.create(Jdbi.create(handle.getConnection()))));
    }
  }

  private static final String ARCHIVE =
      """
      CREATE TABLE fresnel_archive."order" ("order" INT PRIMARY KEY, user_id INT NOT NULL, reason TEXT NOT NULL);
      INSERT INTO fresnel_archive."order" VALUES (3, 2, 'late'), (4, 1, 'lost');
      """;

  private static void readsTheArchive(Client client) {
    client
        .query(
            "{ oldOrders(where: {user: {where: {group: {equal: \"guest\"}}}}) { reason user { name"
                + " } } orders { order } }")
        .has("oldOrders", "[{reason: 'late', user: {name: 'Bo Ek'}}]")
        .hasValues("orders.order", 10, 11, 12);
    assertThat(client.api().verifyDatabase()).isEmpty();
  }
}
