package dev.fresnel.conformance.mysql;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.MYSQL;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.TenantSetup;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Connector/J on both MySQL and MariaDB, with the options that change how it behaves. */
class DriverTest {
  private static final List<String> OPTIONS =
      List.of(
          "",
          "&useServerPrepStmts=true&cachePrepStmts=true",
          "&databaseTerm=SCHEMA",
          "&useCursorFetch=true&tinyInt1isBit=false&connectionTimeZone=Asia/Tokyo");

  @RegisterExtension
  static final Fixture LEDGER =
      Fixture.of(
          LedgerSchema::create,
          """
          CREATE TABLE folio (folio_id SERIAL PRIMARY KEY, closed TINYINT(1) NOT NULL, opened DATE,
            checked TIMESTAMP, sums JSONB, extra JSONB, raw JSONB);
          CREATE TABLE posting (posting_id INT PRIMARY KEY, folio_id INT NOT NULL);
          INSERT INTO folio (folio_id, closed, opened, checked, raw) VALUES
            (1, -7, '0000-00-00', '2024-03-10 02:30:00.000001', '12'), (2, 0, '1500-02-28', NULL, '"12"');
          INSERT INTO posting VALUES (1, 1), (2, 1), (3, 1), (4, 2), (5, 2), (6, 2);
          """);

  @OnEachDatabase(MARIADB)
  void valuesAreReadAsTheyAreStored(Client shared) {
    withEachOption(
        shared.sandbox(),
        (client, jdbi) -> {
          assertThat(client.api().verifyDatabase()).isEmpty();
          client
              .query("{ folios(where: {folioId: {lessThan: 3}}) { closed checked opened } }")
              .hasErrors("INTERNAL_SERVER_ERROR at folios.0.opened")
              .hasPartialData(
                  """
                  {folios: [{closed: true, checked: '2024-03-10T02:30:00.000001', opened: null},
                            {closed: false, checked: null, opened: '1500-02-28'}]}""");
          client
              .query("{ folios(where: {raw: {equal: \"12\"}}) { folioId raw } }")
              .hasData("{folios: [{folioId: '1', raw: '12'}]}");
        });
  }

  @OnEachDatabase(MARIADB)
  void numbersInJsonKeepTheirDigits(Database database) {
    String sums = "[\"98765432109876543.21\",\"2.5\",\"0.1\",\"123456789012345678901234567890\"]";
    String extra = "{\"a \\\"b\\\"\":[1,{\"c\":0.12345678901234567890123}]}";
    withEachOption(
        LEDGER.fresh(database).sandbox(),
        (client, jdbi) -> {
          String json =
              client
                  .execute(
                      Request.of(
                              """
                              mutation($extra: JSON) { createFolio(input: {closed: true, sums: %s,
                                extra: $extra, raw: "[1.2345678901234567891]"}) { sums extra raw } }"""
                                  .formatted(sums))
                          .withVariables(Map.of("extra", Json.parse(extra).value())))
                  .hasNoErrors()
                  .json();

          assertThat(json).contains(sums, extra, "[1.2345678901234567891]");
        });
  }

  @OnEachDatabase(MARIADB)
  void theLastNanosecondIsNotRoundedUpToTheNextDay(Database database) {
    Client client = LEDGER.fresh(database);
    String last = "\"9999-12-31T23:59:59.999999999\"";

    client
        .execute(
            Request.of(
                "mutation { updateFolio(folioId: 2, input: {checked: \"2024-01-31T23:59:59.999999999\"}) { checked } }"))
        .has("updateFolio.checked", "'2024-01-31T23:59:59.999999'");
    client
        .query("{ folios(where: {checked: {lessThan: " + last + "}}) { folioId } }")
        .hasValues("folios.folioId", 1, 2);
  }

  @OnEachDatabase(MYSQL)
  void aNumberThatJsonCannotKeepIsRefused(Client client) {
    client
        .query(
            "mutation { createFolio(input: {closed: true, sums: [\"0.%s\"]}) { sums } }"
                .formatted("123456789".repeat(4)))
        .hasError("BAD_USER_INPUT")
        .hasMessage("65 digits");
  }

  @OnEachDatabase(MARIADB)
  void eachSelectIsOneStatementAtTheServer(Client shared) {
    withEachOption(
        shared.sandbox(),
        (client, jdbi) -> {
          Request request = Request.of("{ folios { postings { postingId } } }");
          client.execute(request).hasNoErrors();
          long selects = status(jdbi, "Com_select");
          long settings = status(jdbi, "Com_set_option");

          client.execute(request).hasNoErrors();

          assertThat(status(jdbi, "Com_select") - selects).isEqualTo(2);
          assertThat(status(jdbi, "Com_set_option") - settings).isZero();
        });
  }

  @OnEachDatabase(MARIADB)
  void theServerSendsNoMoreRowsThanTheLimitNeeds(Database database) {
    Sandbox sandbox = LEDGER.fresh(database).sandbox();
    sandbox.insert("posting", IntStream.range(10, 5000).mapToObj(id -> List.of(id, 1)).toList());
    withEachOption(
        sandbox,
        (unlimited, jdbi) -> {
          Client client =
              Client.of(LedgerSchema.builder(jdbi).limits(Limits.defaults().withRows(5)).build());
          Request request = Request.of("{ folio(folioId: 1) { postings { postingId } } }");
          client.execute(request).hasError("LIMIT_EXCEEDED");
          long before = status(jdbi, "Bytes_sent");

          client.execute(request).hasError("LIMIT_EXCEEDED");

          assertThat(status(jdbi, "Bytes_sent") - before).isLessThan(5000);
        });
  }

  @OnEachDatabase(MARIADB)
  void aListMayHaveMoreValuesThanAServerSideStatementTakes(Client shared) {
    List<Integer> ids = IntStream.range(6, 70_000).boxed().toList();
    withEachOption(
        shared.sandbox(),
        (client, jdbi) ->
            client
                .execute(
                    Request.of(
                            "query($ids: [ID!]) { postings(where: {postingId: {in: $ids}}) { postingId } }")
                        .withVariables(Map.of("ids", ids)))
                .hasData("{postings: [{postingId: '6'}]}"));
  }

  @OnEachDatabase(MARIADB)
  void aTenantGetsItsOwnDatabase(Client shared) {
    Sandbox other = LEDGER.fresh(shared.sandbox().database()).sandbox();
    String name =
        other.run("DELETE FROM posting WHERE posting_id > 1").select("SELECT DATABASE()").get(0);
    withEachOption(
        shared.sandbox(),
        (client, jdbi) -> {
          Client.of(LedgerSchema.builder(jdbi).tenantSetup(TenantSetup.schema(t -> t)).build())
              .query(Request.of("{ postings { postingId } }").withTenant(name))
              .hasValues("postings.postingId", 1);
          client.query("{ posting(postingId: 6) { folioId } }").has("posting.folioId", "2");
        });
  }

  /** Gives a client over a pool of one connection, so that the session's counters are its own. */
  private static void withEachOption(Sandbox sandbox, BiConsumer<Client, Jdbi> test) {
    for (String options : OPTIONS) {
      try (HikariDataSource pool = new HikariDataSource()) {
        pool.setJdbcUrl(sandbox.url().replace("jdbc:mariadb:", "jdbc:mysql:") + options);
        pool.setMaximumPoolSize(1);
        Jdbi jdbi = Jdbi.create(pool);
        test.accept(Client.of(LedgerSchema.create(jdbi)), jdbi);
      } catch (AssertionError e) {
        throw new AssertionError("With the options '" + options + "': " + e.getMessage(), e);
      }
    }
  }

  private static long status(Jdbi jdbi, String counter) {
    return jdbi.withHandle(
        handle ->
            handle
                .createQuery("SHOW SESSION STATUS LIKE '" + counter + "'")
                .map((row, context) -> row.getLong(2))
                .one());
  }
}
