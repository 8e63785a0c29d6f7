package dev.fresnel.conformance.types;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class StoredTypeTest {
  /** Row 1 holds the lesser value of each column, row 2 the greater, and row 3 NULL. */
  @RegisterExtension
  static final Fixture SAMPLES =
      Fixture.of(
          ValuesSchema::create,
          """
          CREATE TABLE sample (
            sample_id BIGINT PRIMARY KEY, words VARCHAR(40), flag BOOLEAN, small SMALLINT, whole INT,
            big BIGINT, huge NUMERIC(30), rough FLOAT4, fine DOUBLE PRECISION, money NUMERIC(12, 2),
            born DATE, opens TIME, wall TIMESTAMP, moment TIMESTAMPTZ, stamped TIMESTAMP, token UUID,
            color VARCHAR(10));
          INSERT INTO sample VALUES
            (1, 'a "b" \\ 🌊', FALSE, -32768, -2147483648, 9007199254740992, 9, 0.1, 0.1, 9.50,
             '1582-10-10', '09:00:00', '2024-03-10 02:30:00', NULL, '2024-11-03 05:30:00',
             '0a000000-0000-4000-8000-000000000000', 'GREEN'),
            (2, 'z', TRUE, 32767, 2147483647, 9007199254740993, 9223372036854775807, 2.5, 1E300, 10.00,
             '2024-02-29', '23:59:59.000001', '2024-03-10 02:30:00.12', NULL, '2024-11-03 06:30:00',
             'f0000000-0000-4000-8000-000000000000', 'RED');
          INSERT INTO sample (sample_id) VALUES (3);
          [POSTGRES, H2] UPDATE sample SET moment = '2024-03-10 04:30:00+02' WHERE sample_id = 1;
          [POSTGRES, H2] UPDATE sample SET moment = '2024-03-09 21:30:00.000001-05' WHERE sample_id = 2;
          [MARIADB, SQLITE] UPDATE sample SET moment = '2024-03-10 02:30:00' WHERE sample_id = 1;
          [MARIADB, SQLITE] UPDATE sample SET moment = '2024-03-10 02:30:00.000001' WHERE sample_id = 2;
          CREATE TABLE primitive (
            primitive_id SMALLINT PRIMARY KEY, flag BOOLEAN, small SMALLINT, whole INT, big BIGINT,
            rough FLOAT4, fine DOUBLE PRECISION, words TEXT);
          INSERT INTO primitive VALUES (1, FALSE, 0, 0, 0, 0, 0, 'here'), (2, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
          """);

  private record Case(String field, String lesser, String greater) {}

  private static final List<Case> CASES =
      List.of(
          new Case("words", "'a \"b\" \\\\ 🌊'", "'z'"),
          new Case("flag", "false", "true"),
          new Case("small", "-32768", "32767"),
          new Case("whole", "-2147483648", "2147483647"),
          new Case("big", "'9007199254740992'", "'9007199254740993'"),
          new Case("huge", "'9'", "'9223372036854775807'"),
          new Case("rough", "0.1", "2.5"),
          new Case("fine", "0.1", "1E300"),
          new Case("money", "'9.50'", "'10.00'"),
          new Case("born", "'1582-10-10'", "'2024-02-29'"),
          new Case("opens", "'09:00:00'", "'23:59:59.000001'"),
          new Case("wall", "'2024-03-10T02:30:00'", "'2024-03-10T02:30:00.12'"),
          new Case("moment", "'2024-03-10T02:30:00Z'", "'2024-03-10T02:30:00.000001Z'"),
          new Case("stamped", "'2024-11-03T05:30:00Z'", "'2024-11-03T06:30:00Z'"),
          new Case(
              "token",
              "'0a000000-0000-4000-8000-000000000000'",
              "'f0000000-0000-4000-8000-000000000000'"),
          new Case("color", "'GREEN'", "'RED'"));

  @OnEachDatabase
  void eachTypeIsReadExactly(Client client) {
    assertThat(CASES)
        .allSatisfy(
            each ->
                client
                    .query("{ samples { nodes { v: " + each.field() + " } } }")
                    .has(
                        "samples.nodes",
                        "[{v: %s}, {v: %s}, {v: null}]".formatted(each.lesser(), each.greater())));
  }

  @OnEachDatabase
  void eachValueFindsItsOwnRow(Client client) {
    assertThat(CASES)
        .allSatisfy(
            each -> {
              filter(client, each.field(), "equal: " + each.lesser())
                  .hasValues("samples.nodes.sampleId", 1);
              filter(client, each.field(), "notEqual: " + each.greater())
                  .hasValues("samples.nodes.sampleId", 1, 3);
              if (!each.field().equals("flag")) {
                filter(
                        client,
                        each.field(),
                        "in: [%s, %s]".formatted(each.lesser(), each.greater()))
                    .hasValues("samples.nodes.sampleId", 1, 2);
              }
            });
  }

  @OnEachDatabase
  void numbersAndTimesCompareByValue(Client client) {
    assertThat(CASES)
        .filteredOn(each -> !Set.of("words", "flag", "token", "color").contains(each.field()))
        .allSatisfy(
            each -> {
              filter(client, each.field(), "greaterThan: " + each.lesser())
                  .hasValues("samples.nodes.sampleId", 2);
              filter(client, each.field(), "between: {min: %s, max: %<s}".formatted(each.lesser()))
                  .hasValues("samples.nodes.sampleId", 1);
            });
  }

  private static Answer filter(Client client, String field, String operator) {
    return client.query(
        "query($w: SampleWhere) { samples(where: $w) { nodes { sampleId } } }",
        "{w: {%s: {%s}}}".formatted(field, operator));
  }

  @OnEachDatabase
  void eachTypeSortsAndSurvivesACursor(Client client) {
    assertThat(CASES)
        .allSatisfy(
            each -> {
              String query =
                  "query($c: String) { samples(first: 1, after: $c, order: [{%s: desc}]) { nodes { sampleId } pageInfo { endCursor } } }"
                      .formatted(each.field());
              String cursor = "null";
              for (int id = 3; id >= 1; id--) {
                cursor =
                    client
                        .query(query, "{c: " + cursor + "}")
                        .hasValues("samples.nodes.sampleId", id)
                        .at("samples.pageInfo.endCursor")
                        .toString();
              }
              client.query(query, "{c: " + cursor + "}").has("samples.nodes", "[]");
            });
  }

  @OnEachDatabase
  void anInstantIsFoundUnderAnyOffset(Client client) {
    filter(client, "moment", "equal: '2024-03-10T08:00:00+05:30'")
        .hasValues("samples.nodes.sampleId", 1);
    filter(client, "stamped", "equal: '2024-11-03T01:30:00-05:00'")
        .hasValues("samples.nodes.sampleId", 2);
  }

  @OnEachDatabase
  void anOperandIsNotRoundedToItsColumn(Client client) {
    filter(client, "money", "equal: '9.504'").has("samples.nodes", "[]");
    filter(client, "money", "in: ['9.504', '10']").hasValues("samples.nodes.sampleId", 2);
  }

  @OnEachDatabase({H2, POSTGRES, MARIADB})
  void numbersBeyondSixtyFourBitsLoseNoDigit(Database database) {
    Client client = SAMPLES.fresh(database);
    client
        .sandbox()
        .run(
            "INSERT INTO sample (sample_id, huge) VALUES (9007199254740993,"
                + " 123456789012345678901234567891)");

    client
        .query("{ sample(sampleId: \"9007199254740993\") { sampleId huge } }")
        .hasData(
            "{sample: {sampleId: '9007199254740993', huge: '123456789012345678901234567891'}}");
    filter(client, "huge", "in: ['123456789012345678901234567890', '9']")
        .hasValues("samples.nodes.sampleId", 1);
  }

  @OnEachDatabase(SQLITE)
  void sqliteTimesMayBeTextOrEpochMillisecondsInOneColumn(Database database) {
    Client client = SAMPLES.fresh(database);
    client
        .sandbox()
        .run(
            """
            DELETE FROM sample;
            INSERT INTO sample (sample_id, moment) VALUES
              (1, '2024-01-01 00:00:03'), (2, '2024-01-01T00:00:01Z'), (3, 1704067202000);
            """);

    client
        .query("{ samples(order: [{moment: asc}]) { nodes { moment } } }")
        .hasValues(
            "samples.nodes.moment",
            "2024-01-01T00:00:01Z",
            "2024-01-01T00:00:02Z",
            "2024-01-01T00:00:03Z");
    filter(client, "moment", "greaterThan: '2024-01-01T00:00:01Z'")
        .hasValues("samples.nodes.sampleId", 1, 3);
  }

  @OnEachDatabase
  void aZeroIsAZeroAndAnOptionalMayBeEmpty(Client client) {
    client
        .query(
            "{ primitive(primitiveId: 1) { flag small whole big rough fine } primitives { words }"
                + " }")
        .has("primitive", "{flag: false, small: 0, whole: 0, big: '0', rough: 0.0, fine: 0.0}")
        .hasValues("primitives.words", "here", null);
  }

  @OnEachDatabase
  void aNullInANonNullColumnIsAnErrorThatNamesTheColumn(Client client) {
    Client debugging = client.using(jdbi -> ValuesSchema.builder(jdbi).debug(true).build());
    for (String column : List.of("flag", "small", "whole", "big", "rough", "fine")) {
      Request request = Request.of("{ primitive(primitiveId: 2) { v: " + column + " } }");

      client.query(request).hasPartialData("{primitive: null}").hasError("INTERNAL_SERVER_ERROR");
      assertThat(debugging.execute(request).json())
          .containsIgnoringCase("primitive." + column)
          .contains("NULL");
    }
  }

  @OnEachDatabase
  void aValueBeyondTheDatabasesRangeIsNoServerError(Client client) {
    assertThat(
            List.of(
                filter(client, "born", "lessThan: '+999999999-01-01'"),
                filter(client, "wall", "lessThan: '+999999999-01-01T00:00:00'"),
                filter(client, "money", "lessThan: '1E+900'"),
                filter(client, "rough", "lessThan: 1E300")))
        .allSatisfy(answer -> assertThat(answer.json()).doesNotContain("INTERNAL_SERVER_ERROR"));
  }

  /** A long list takes another way to the database than a short one. */
  @OnEachDatabase
  void eachValueFindsItsRowFromALongList(Client client) {
    assertThat(CASES)
        .filteredOn(each -> !each.field().equals("flag"))
        .allSatisfy(
            each ->
                filter(
                        client,
                        each.field(),
                        "in: ["
                            + IntStream.range(1, 600)
                                .mapToObj(i -> other(each.field(), i))
                                .collect(joining(", "))
                            + ", "
                            + each.lesser()
                            + "]")
                    .hasValues("samples.nodes.sampleId", 1));
  }

  /** A value that no row has. */
  private static String other(String field, int i) {
    return switch (field) {
      case "words" -> "'word " + i + "'";
      case "born" -> "'%d-01-01'".formatted(2100 + i);
      case "opens" -> "'01:00:00.%03d'".formatted(i);
      case "wall" -> "'%d-01-01T00:00:00'".formatted(2100 + i);
      case "moment", "stamped" -> "'%d-01-01T00:00:00Z'".formatted(2100 + i);
      case "token" -> "'" + new UUID(0, i) + "'";
      case "color" -> "'GREEN'";
      default -> String.valueOf(100 + i);
    };
  }
}
