package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;

/** Durations in intervals, times, seconds and text. */
class DurationColumnTest {
  private static void holdsTheFourDurations(Column column) {
    column
        .as("duration")
        .reads("PT30H15M", "PT-30M", "PT9H0.5S", "null", "PT100H")
        .walks(2, 3, 1, 5, 4)
        .finds("equal: \"P1DT6H15M\"", 1)
        .finds("lessThan: \"PT0S\"", 2)
        .finds("between: {min: \"PT9H0.5S\", max: \"P2D\"}", 1, 3)
        .finds("in: [\"-PT30M\", \"PT100H\"]", 2, 5);
    column
        .client()
        .query("{ totalTime meanTime longestTime }")
        .hasData(
            "{totalTime: 'PT138H45M0.5S', meanTime: 'PT34H41M15.125S', longestTime: 'PT100H'}");
    column.create("\"-P1DT1.25S\"").hasValues("cell.v", "PT-24H-1.25S");
    column.finds("lessThan: \"-PT24H1S\"", 99);
    assertThat(column.problems()).isEmpty();
  }

  @OnEachDatabase
  void theDatabasesOwnTypeHoldsADuration(Database database) {
    try (Column column = new Column(database)) {
      switch (database) {
        case POSTGRES ->
            column.of(
                "INTERVAL",
                "'1 day 6:15'",
                "'-30 min'",
                "'9:00:00.5'",
                "NULL",
                "'5 days -20 hours'");
        case H2 ->
            column.of(
                "INTERVAL DAY(4) TO SECOND",
                "'1 6:15:00'",
                "'-0 0:30:00'",
                "'0 9:00:00.5'",
                "NULL",
                "'4 4:00:00'");
        case SQLITE ->
            column.of("TEXT", "'P1DT6H15M'", "'-00:30:00'", "'PT9H0.5S'", "NULL", "'100:00'");
        default ->
            column.of("TIME", "'30:15:00'", "'-00:30:00'", "'09:00:00.5'", "NULL", "'100:00:00'");
      }
      holdsTheFourDurations(column);
      column
          .client()
          .query(
              "{ durationCells(where: {same: {greaterThan: \"P1D\"}}, order: [{same: desc}]) { nodes { same } } }")
          .hasValues("durationCells.nodes.same", "PT100H", "PT30H15M");
    }
  }

  @OnEachDatabase
  void aNumberIsSeconds(Database database) {
    try (Column column =
        new Column(database).of("DECIMAL(12, 3)", "108900", "-1800", "32400.5", "NULL", "360000")) {
      holdsTheFourDurations(column);
    }
  }

  @OnEachDatabase
  void aTimeOfDayIsTheDurationSinceMidnight(Database database) {
    try (Column column = new Column(database).of("TIME").as("duration")) {
      column
          .client()
          .query("{ totalTime meanTime }")
          .hasData("{totalTime: 'PT0S', meanTime: null}");
      column
          .after("INSERT INTO cell VALUES (1, '23:00:00'), (2, '02:30:00');")
          .create("\"PT3H\"")
          .hasValues("cell.v", "PT3H");
      column.finds("lessThan: \"P2D\"", 1, 2, 99).walks(2, 99, 1);
      column.client().query("{ totalTime }").hasValues("totalTime", "PT28H30M");
    }
  }

  @OnEachDatabase(MARIADB)
  void aTimeIsReadFromTheBinaryProtocol(Database database) {
    try (Column column = new Column(database).connectedWith("&useServerPrepStmts=true")) {
      holdsTheFourDurations(
          column.of("TIME", "'30:15:00'", "'-00:30:00'", "'09:00:00.5'", "NULL", "'100:00:00'"));
    }
  }

  @OnEachDatabase(POSTGRES)
  void everyIntervalStyleIsRead(Database database) {
    for (String style : List.of("postgres_verbose", "sql_standard", "iso_8601")) {
      try (Column column =
          new Column(database).connectedWith("&options=-c%20IntervalStyle=" + style)) {
        column
            .of("INTERVAL", "'-1 day -2:00:03.5'", "'2 days -1 hour'", "'0'", "'3 days'")
            .as("duration")
            .reads("PT-26H-3.5S", "PT47H", "PT0S", "PT72H")
            .walks(1, 3, 2, 4);
      }
    }
  }

  @OnEachDatabase(POSTGRES)
  void aMonthHasNoFixedLength(Database database) {
    try (Column column = new Column(database).of("INTERVAL", "'1 month'").as("duration")) {
      column.read().hasError("INTERNAL_SERVER_ERROR").hasMessage("without years or months");
    }
  }

  @OnEachDatabase({POSTGRES, H2, SQLITE})
  void aListHoldsDurations(Database database) {
    String type =
        database == POSTGRES
            ? "INTERVAL[]"
            : database == H2 ? "INTERVAL DAY TO SECOND ARRAY" : "TEXT";
    try (Column column = new Column(database).of(type).as("spans")) {
      column.create("[\"P1DT1H\", \"-PT5S\"]").hasValues("cell.v", "PT25H", "PT-5S");
    }
  }

  @OnEachDatabase(H2)
  void anInputThatIsNoDurationIsRefused(Database database) {
    try (Column column = new Column(database).of("BIGINT").as("duration")) {
      for (String value : List.of("\"P1M\"", "\"1:30\"", "90", "\"P4000000D\"")) {
        column.create(value).hasError("BAD_USER_INPUT").hasMessage("PT1H30M");
      }
    }
  }

  @OnEachDatabase(MARIADB)
  void aTimeBeyondTheDayIsNoTimeOfDay(Database database) {
    for (String value : List.of("'30:15:00'", "'-00:30:00'")) {
      try (Column column = new Column(database).of("TIME", value).as("time")) {
        column.read().hasError("INTERNAL_SERVER_ERROR").hasMessage("is not a time");
        column.as("duration").create("\"PT900H\"").hasError("VALIDATION_FAILED");
        column
            .client()
            .query("{ durationCells(where: {v: {equal: \"PT900H\"}}) { totalCount } }")
            .hasError("BAD_USER_INPUT");
      }
    }
  }
}
