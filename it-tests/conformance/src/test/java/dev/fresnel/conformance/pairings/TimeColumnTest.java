package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;

/** Dates that no calendar has, and instants that a session's zone would shift. */
class TimeColumnTest {

  private static void isReadAndPaged(Column column, String first) {
    if (column.client().sandbox().database() == POSTGRES) {
      column.walks(3, 1, 2, 4);
    } else {
      column.walks(2, 3, 1, 4);
    }
    column.finds("isNull: yes", 4).create("\"infinity\"").hasError("BAD_USER_INPUT");
    column
        .read()
        .hasErrors(
            "INTERNAL_SERVER_ERROR at cells.nodes.1.v", "INTERNAL_SERVER_ERROR at cells.nodes.2.v")
        .hasMessage("Cell.v", "infinity or a zero date")
        .hasPartialData(
            "{cells: {nodes: [{v: '" + first + "'}, {v: null}, {v: null}, {v: null}]}}");
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aDateOffTheCalendarFailsOnlyItsField(Database database) {
    boolean postgres = database == Database.POSTGRES;
    String[] values = {
      "'2024-01-01'",
      postgres ? "'infinity'" : "'0000-00-00'",
      postgres ? "'-infinity'" : "'0000-00-00'",
      "NULL"
    };
    try (Column column = new Column(database).of("DATE", values)) {
      isReadAndPaged(column.as("date"), "2024-01-01");
      column.client().query("mutation { updateDateCell(id: 2, input: {}) { id } }").hasNoErrors();
    }
    try (Column column = new Column(database).of("TIMESTAMP", values)) {
      isReadAndPaged(column.as("wall"), "2024-01-01T00:00:00");
      isReadAndPaged(column.as("instant"), "2024-01-01T00:00:00Z");
    }
    values[0] = postgres ? "'2024-01-01 00:00+00'" : values[0];
    try (Column column = new Column(database).of("TIMESTAMPTZ", values)) {
      isReadAndPaged(column.as("instant"), "2024-01-01T00:00:00Z");
    }
  }

  @OnEachDatabase(MARIADB)
  void verificationReportsATimestampThatTheSessionsZoneShifts(Database database) {
    try (Column column =
        new Column(database).connectedWith("&sessionVariables=time_zone='-02:00'")) {
      column.of("timestamp NULL");
      assertThat(column.as("instant").problems()).singleElement().asString().contains("time_zone");
      assertThat(column.as("wall").problems()).isEmpty();
    }
    try (Column column = new Column(database)) {
      column
          .connectedWith("&connectionTimeZone=UTC&forceConnectionTimeZoneToSession=true")
          .of("timestamp NULL", "FROM_UNIXTIME(1704110400)")
          .as("instant")
          .reads("2024-01-01T12:00:00Z");
      assertThat(column.problems()).isEmpty();
    }
  }
}
