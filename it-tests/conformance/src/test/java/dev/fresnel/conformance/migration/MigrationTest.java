package dev.fresnel.conformance.migration;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.TenantSetup;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An API that has used a table goes on working after the table has changed. */
class MigrationTest {
  private static final String COLUMNS =
      "part_id INT PRIMARY KEY, label VARCHAR(5) NOT NULL, price NUMERIC(8, 2) NOT NULL,"
          + " mass FLOAT(24) NOT NULL, sold TIMESTAMP";
  private static final String READ = "{ part(partId: 1) { label } }";

  /** PostgreSQL's driver prepares a statement on the server at its fifth run. */
  private static final int RUNS_UNTIL_PREPARED = 7;

  @RegisterExtension
  static final Fixture STOCK =
      Fixture.of(
          StockSchema::create,
          "CREATE TABLE part (" + COLUMNS + ");\nINSERT INTO part VALUES (1, 'bolt', 1, 1, NULL);");

  @OnEachDatabase
  void aWidenedColumnKeepsWhatItUsedToRoundOrRefuse(Database database) {
    String[][] cases = {
      {"NUMERIC(8, 2)", "NUMERIC(10, 4)", "price", "'1.23'", "'1.2345'"},
      {"NUMERIC(8, 2)", "NUMERIC(12, 2)", "price", "'1.23'", "'1234567890.12'"},
      {"VARCHAR(5)", "VARCHAR(40)", "label", "'nut'", "'countersunk'"},
      {"FLOAT(24)", "DOUBLE PRECISION", "mass", "0.5", "0.123456789012"},
    };
    for (String[] each : cases) {
      Client client = STOCK.fresh(database);
      warmUp(() -> update(client, each[2], each[3]));

      rebuild(client, each[0], each[1]);

      update(client, each[2], each[4]).has("updatePart." + each[2], each[4]);
      client
          .using(StockSchema::create)
          .query("{ part(partId: 1) { " + each[2] + " } }")
          .has("part." + each[2], each[4]);
    }
  }

  @OnEachDatabase
  void theDigitsThatAnotherWriterStoresInAWidenedFloatAreRead(Database database) {
    Client client = STOCK.fresh(database);
    client.query("{ part(partId: 1) { mass } }").has("part.mass", "1.0");

    rebuild(client, "FLOAT(24)", "DOUBLE PRECISION");
    client.sandbox().run("UPDATE part SET mass = 0.123456789012");

    client.query("{ part(partId: 1) { mass } }").has("part.mass", "0.123456789012");
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void aNarrowedColumnRefusesWhatNoLongerFits(Database database) {
    Client client = STOCK.fresh(database);
    warmUp(() -> update(client, "label", "'bolt'"));

    rebuild(client, "VARCHAR(5)", "VARCHAR(4)");

    assertThat(update(client, "label", "'screw'").json()).contains("at most 4 characters");
    client.query(READ).has("part.label", "'bolt'");
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void aTableOrColumnIsFoundUnderItsNewSpelling(Database database) {
    Client client = STOCK.fresh(database);
    warmUp(() -> client.query(READ));

    client.sandbox().run("ALTER TABLE part RENAME COLUMN label TO \"Label\"");
    client.query(READ).has("part.label", "'bolt'");

    client.sandbox().run("ALTER TABLE part RENAME TO \"Part\"");
    update(client, "label", "'nut'").has("updatePart.label", "'nut'");
  }

  @OnEachDatabase
  void aDroppedColumnFailsOnlyItsQueriesAndOnlyUntilItIsBack(Database database) {
    Client client = STOCK.fresh(database);
    String sold = "{ part(partId: 1) { sold } }";
    warmUp(() -> client.query(sold));

    client.sandbox().run("ALTER TABLE part DROP COLUMN sold");
    client.query(sold).hasError("INTERNAL_SERVER_ERROR");
    client.query(READ).has("part.label", "'bolt'");

    client.sandbox().run("ALTER TABLE part ADD COLUMN sold TIMESTAMPTZ");
    client.query(sold).hasData("{part: {sold: null}}");

    client.sandbox().run("ALTER TABLE part RENAME TO parked");
    client.query(READ).hasError("INTERNAL_SERVER_ERROR");
    client.sandbox().run("ALTER TABLE parked RENAME TO part");
    client.query(READ).has("part.label", "'bolt'");
  }

  @OnEachDatabase(POSTGRES)
  void anInstantIsNotShiftedOnceItsColumnHasAZone(Database database) {
    Client client = STOCK.fresh(database);
    String noon = "'2024-06-01T12:00:00Z'";
    warmUp(() -> update(client, "sold", noon));

    client.sandbox().run("ALTER TABLE part ALTER sold TYPE timestamptz");

    update(client, "sold", noon).has("updatePart.sold", noon);
  }

  @OnEachDatabase(POSTGRES)
  void aTypeMayBeReplacedByOneOfTheSameName(Database database) {
    Client client = STOCK.fresh(database);
    String replace =
        """
        CREATE TYPE shape AS ENUM ('bolt', 'nut');
        ALTER TABLE part ALTER label TYPE shape USING label::text::shape;
        """;
    client.sandbox().run(replace);
    String nuts = "{ parts(where: {label: {equal: \"nut\"}}) { partId } }";
    warmUp(() -> client.query(nuts));

    client.sandbox().run("ALTER TYPE shape RENAME TO old;\n" + replace + "DROP TYPE old;");

    client.query(nuts).hasData("{parts: []}");
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void aQueryRecoversInsideEachTransactionThatFresnelOwns(Database database) {
    for (String kind : new String[] {"snapshot", "no auto-commit", "tenant"}) {
      Sandbox sandbox = STOCK.fresh(database).sandbox();
      try (HikariDataSource pool = new HikariDataSource()) {
        pool.setJdbcUrl(sandbox.url());
        pool.setMaximumPoolSize(1);
        pool.setAutoCommit(!kind.equals("no auto-commit"));
        var builder = StockSchema.builder(Jdbi.create(pool)).snapshotReads(kind.equals("snapshot"));
        if (kind.equals("tenant")) {
          TenantSetup nothing = (handle, tenant) -> () -> {};
          builder.tenantSetup(nothing);
        }
        Client client = Client.of(builder.build(), sandbox);
        Request read = Request.of(READ).withTenant("north");
        warmUp(() -> client.query(read));

        rebuild(client, "VARCHAR(5)", "VARCHAR(40)");

        client.query(read).has("part.label", "'bolt'");
      }
    }
  }

  @OnEachDatabase(POSTGRES)
  void atomicMutationsDoNotGoOnWithAnotherConnection(Database database) {
    Sandbox sandbox = STOCK.fresh(database).sandbox();
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(sandbox.url());
      pool.setMaximumPoolSize(1);
      TenantSetup nothing = (handle, tenant) -> () -> {};
      Client client =
          Client.of(
              StockSchema.builder(Jdbi.create(pool))
                  .tenantSetup(nothing)
                  .atomicMutations(true)
                  .build(),
              sandbox);
      String price = "updatePart(partId: 1, input: {price: \"%d\"}) { partId } ";
      String label = "b: updatePart(partId: 1, input: {label: \"nut\"}) { partId }";
      Function<String, Answer> send =
          fields -> client.execute(Request.of("mutation { " + fields + " }").withTenant("north"));
      warmUp(() -> send.apply(price.formatted(1)));

      rebuild(client, "VARCHAR(5)", "VARCHAR(40)");

      send.apply(price.formatted(2) + label)
          .hasErrors("INTERNAL_SERVER_ERROR at updatePart", "CONFLICT at b");
      assertThat(sandbox.select("SELECT price, label FROM part")).containsExactly("1.00|bolt");
      send.apply(price.formatted(2) + label).hasNoErrors();
      assertThat(sandbox.select("SELECT price, label FROM part")).containsExactly("2.00|nut");
    }
  }

  @OnEachDatabase
  void queriesThatShareARoundTripRecover(Database database) {
    Client client = STOCK.fresh(database);
    String both = "{ part(partId: 1) { label } parts { label price } }";
    warmUp(() -> client.query(both));

    rebuild(client, "VARCHAR(5)", "VARCHAR(40)");

    client.query(both).has("part.label", "'bolt'").hasValues("parts.label", "bolt");
  }

  @OnEachDatabase(POSTGRES)
  void theApplicationsOwnTransactionIsNeverRestarted(Database database) {
    Sandbox sandbox = STOCK.fresh(database).sandbox().run("CREATE TABLE visit (n INT)");
    Client client = Client.of(StockSchema.create(sandbox.jdbi()), sandbox);
    try (Handle own = Jdbi.open(sandbox.url())) {
      Function<String, Answer> send =
          query -> client.execute(Request.of(query).withContext(Handle.class, own));
      String write = "mutation { updatePart(partId: 1, input: {label: \"nut\"}) { label } }";
      warmUp(() -> send.apply(write));

      rebuild(client, "VARCHAR(5)", "VARCHAR(40)");
      own.useTransaction(
          handle -> {
            handle.execute("INSERT INTO visit VALUES (1)");
            // A mutation has a savepoint to go back to.
            send.apply(write).hasNoErrors();
          });
      assertThat(sandbox.select("SELECT n FROM visit")).containsExactly("1");

      warmUp(() -> send.apply(READ));
      rebuild(client, "VARCHAR(5)", "VARCHAR(60)");
      own.begin();
      send.apply(READ).hasError("INTERNAL_SERVER_ERROR");
      own.rollback();
      own.useTransaction(handle -> send.apply(READ).has("part.label", "'nut'"));
    }
  }

  @OnEachDatabase(POSTGRES)
  void autosaveLetsAQueryRecoverInTheApplicationsOwnTransaction(Database database) {
    Client client = STOCK.fresh(database);
    try (Handle own = Jdbi.open(client.sandbox().url() + "&autosave=conservative")) {
      Request read = Request.of(READ).withContext(Handle.class, own);
      warmUp(() -> client.execute(read));

      rebuild(client, "VARCHAR(5)", "VARCHAR(40)");

      own.useTransaction(
          handle -> {
            handle.execute("UPDATE part SET label = 'nut'");
            client.execute(read).has("part.label", "'nut'");
          });
    }
  }

  private static void warmUp(Supplier<Answer> request) {
    for (int i = 0; i < RUNS_UNTIL_PREPARED; i++) {
      request.get().hasNoErrors();
    }
  }

  private static Answer update(Client client, String field, String value) {
    return client.execute(
        Request.of(
            "mutation { updatePart(partId: 1, input: {%s: %s}) { %s } }"
                .formatted(field, value.replace('\'', '"'), field)));
  }

  /** Changes the type of a column in the one way that SQLite has too. */
  private static void rebuild(Client client, String oldType, String newType) {
    client
        .sandbox()
        .run(
            """
            CREATE TABLE next_part (%s);
            INSERT INTO next_part SELECT * FROM part;
            DROP TABLE part;
            ALTER TABLE next_part RENAME TO part;
            """
                .formatted(COLUMNS.replace(oldType, newType)));
  }
}
