package dev.fresnel.conformance.verification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class VerificationTest {
  private static final String TABLES =
      """
      CREATE TABLE patient (
        patient_id INTEGER PRIMARY KEY, surname TEXT NOT NULL, born DATE NOT NULL, weight INT NOT NULL,
        phone TEXT NOT NULL, unmapped INT);
      CREATE TABLE ward (ward_id INTEGER PRIMARY KEY);
      CREATE TABLE admission (patient_id INT NOT NULL, ward_id INT NOT NULL);
      """;

  private static List<String> verify(Database database, String script) {
    try (Sandbox sandbox = new Sandbox(database).run(script)) {
      return ClinicSchema.create(sandbox.jdbi()).verifyDatabase().stream()
          .map(line -> line.toLowerCase(Locale.ROOT))
          .toList();
    }
  }

  @OnEachDatabase
  void extraAndStricterColumnsAreNoDisagreement(Database database) {
    assertThat(verify(database, TABLES)).isEmpty();
  }

  @OnEachDatabase
  void everyDisagreementIsReportedInOneRun(Database database) {
    List<String> report =
        verify(
            database,
            """
            CREATE TABLE patient (patient_id INTEGER PRIMARY KEY, surname TEXT, born DATE NOT NULL, weight VARCHAR(9) NOT NULL);
            CREATE TABLE admission (patient_id INT NOT NULL, room_id INT NOT NULL);
            """);

    assertThat(report)
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("patient", "surname", "null"),
            line -> assertThat(line).contains("patient", "weight", "char"),
            line -> assertThat(line).contains("patient", "phone"),
            line -> assertThat(line).contains("admission", "ward_id"),
            line -> assertThat(line).contains("ward").doesNotContain("admission"));
  }

  @OnEachDatabase
  void aTableThatIsCreatedAfterAFailedRequestIsFound(Database database) {
    try (Sandbox sandbox = new Sandbox(database)) {
      Client client = Client.of(ClinicSchema.create(sandbox.jdbi()), sandbox);
      client.query("{ patients { surname } }").hasError("INTERNAL_SERVER_ERROR");
      assertThat(client.api().verifyDatabase()).hasSize(3);

      sandbox.run(TABLES);

      client.query("{ patients { surname } }").hasData("{patients: []}");
      assertThat(client.api().verifyDatabase()).isEmpty();
    }
  }

  @Test
  void anApiStartsWithoutItsDatabase() {
    Api api =
        ClinicSchema.create(
            Jdbi.create(
                () -> {
                  throw new SQLException("Connection refused");
                }));

    assertThat(api.ready()).isFalse();
    Client.of(api).query("{ patients { surname } }").hasError("INTERNAL_SERVER_ERROR");
  }

  @Test
  void anUnsupportedDatabaseIsNamedBesideTheSupportedOnes() {
    Jdbi oracle =
        Jdbi.create(
            () -> {
              Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
              return answering(
                  Connection.class,
                  h2,
                  "getMetaData",
                  answering(
                      DatabaseMetaData.class,
                      h2.getMetaData(),
                      "getDatabaseProductName",
                      "Oracle"));
            });

    assertThat(
            ClinicSchema.builder(oracle)
                .debug(true)
                .build()
                .execute(Request.of("{ patients { surname } }"))
                .json())
        .contains("Oracle", "PostgreSQL", "MariaDB", "H2", "SQLite");
  }

  private static <T> T answering(Class<T> type, T real, String name, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            VerificationTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals(name) ? answer : method.invoke(real, arguments)));
  }
}
