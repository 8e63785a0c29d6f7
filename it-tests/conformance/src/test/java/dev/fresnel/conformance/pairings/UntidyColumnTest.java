package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import java.util.Map;

/** Column types that were not chosen for Fresnel. */
class UntidyColumnTest {
  @OnEachDatabase(MARIADB)
  void aSetIsAList(Database database) {
    try (Column column =
        new Column(database).of("SET('RED', 'GREEN', 'BLUE')", "'BLUE,RED'", "''", "NULL")) {
      column.as("list").read().has("cells.nodes", "[{v: ['RED', 'BLUE']}, {v: []}, {v: null}]");
      column.finds("isNull: yes", 3).create("[\"PINK\"]").hasError("VALIDATION_FAILED");
      for (String lookalike : List.of("[\"RED,BLUE\"]", "[\"3\"]", "[\"\"]")) {
        column.create(lookalike).hasError("BAD_USER_INPUT");
      }
      column.as("colors").create("[BLUE, GREEN]").hasValues("cell.v", "GREEN", "BLUE");
      assertThat(column.problems()).isEmpty();
    }
  }

  @OnEachDatabase(MARIADB)
  void aYearIsANumber(Database database) {
    try (Column column = new Column(database).of("YEAR", "2006", "1950", "0").as("int")) {
      column
          .reads(2006, 1950, 0)
          .walks(3, 2, 1)
          .finds("greaterThan: 60", 1, 2)
          .finds("in: [6, 1950]", 2);
      column.create("1800").hasError("VALIDATION_FAILED");
      column.create("2155").hasValues("cell.v", 2155);
      assertThat(column.problems()).isEmpty();
    }
  }

  @OnEachDatabase(MARIADB)
  void anUnsignedNumberIsReadWholeOrNotAtAll(Database database) {
    String largest = "18446744073709551615";
    try (Column column =
        new Column(database)
            .of("BIGINT UNSIGNED", largest, "1", "18446744073709551614")
            .as("big")) {
      column
          .reads(largest, 1, "18446744073709551614")
          .walks(2, 3, 1)
          .finds("equal: \"" + largest + '"', 1)
          .finds("greaterThan: -1", 1, 2, 3);
      column.create("-1").hasError("VALIDATION_FAILED");
      column.as("long").read().hasError("INTERNAL_SERVER_ERROR").hasMessage("64 bits");
      assertThat(column.problems()).isEmpty();
    }
    try (Column column = new Column(database).of("INT UNSIGNED", "4294967295").as("long")) {
      column
          .reads(4294967295L)
          .as("int")
          .read()
          .hasError("INTERNAL_SERVER_ERROR")
          .hasMessage("32 bits");
    }
  }

  @OnEachDatabase
  void aJsonNullIsNullButIsKept(Database database) {
    String prefix = database == Database.H2 ? "JSON " : "";
    try (Column column = new Column(database).of("JSONB", prefix + "'null'", "NULL")) {
      for (String component : List.of("json", "map", "list")) {
        column
            .as(component)
            .reads("null", "null")
            .finds("isNull: yes", 1, 2)
            .finds("isNotNull: yes");
      }
      column
          .client()
          .query("mutation { updateMapCell(id: 1, input: {}) { unset } }")
          .hasValues("updateMapCell.unset", true);
      column.as("json").create("\"null\"").hasNoErrors();
      column.finds("isNotNull: yes", 99);
      assertThat(column.client().sandbox().select("SELECT id FROM cell WHERE v IS NULL"))
          .containsExactly("2");
    }
  }

  @OnEachDatabase
  void aSumIsTheSumOfWhatIsShown(Database database) {
    for (String type : List.of("FLOAT(24)", "DOUBLE PRECISION")) {
      try (Column column = new Column(database).of(type, "9.8", "34.8").as("decimal")) {
        column
            .reads("9.8", "34.8")
            .client()
            .query("{ exactTotal }")
            .hasValues("exactTotal", "44.6");
      }
    }
  }

  @OnEachDatabase
  void aBooleanIsStoredInAnInteger(Database database) {
    try (Column column = new Column(database).of("SMALLINT", "1", "0", "-2").as("flag")) {
      column
          .reads(true, false, true)
          .finds("equal: false", 2)
          .finds("notEqual: false", 1, 3)
          .walks(3, 2, 1);
      column.create("true").hasValues("cell.v", true);
      assertThat(column.finds("equal: true", 1, 99).problems()).isEmpty();
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aBitIsABoolean(Database database) {
    try (Column column = new Column(database).of("BIT(1)", "b'1'", "b'0'").as("flag")) {
      column
          .reads(true, false)
          .finds("equal: false", 2)
          .walks(2, 1)
          .create("true")
          .hasValues("cell.v", true);
      assertThat(column.problems()).isEmpty();
    }
  }

  @OnEachDatabase(POSTGRES)
  void moneyIsADecimal(Database database) {
    try (Column column = new Column(database).of("money", "1234567.5", "-3.25").as("decimal")) {
      column
          .reads("1234567.50", "-3.25")
          .walks(2, 1)
          .finds("lessThan: 0", 2)
          .finds("in: [1, -3.25]", 2);
      column
          .client()
          .query("{ exactTotal total }")
          .hasData("{exactTotal: '1234564.25', total: 1234564.25}");
      assertThat(column.problems()).isEmpty();
      column.as("double").create("0.1").hasValues("cell.v", 0.1);
    }
  }

  @OnEachDatabase(POSTGRES)
  void everyTypeIsTextOnPostgres(Database database) {
    Map.of(
            "xml",
            "<a/>",
            "tsvector",
            "'a':1",
            "int4range",
            "[1,5)",
            "bit(3)",
            "101",
            "timetz",
            "10:00:00+02",
            "point",
            "(1,2)",
            "interval",
            "1 mon")
        .forEach(
            (type, text) -> {
              try (Column column =
                  new Column(database).of(type, "'" + text.replace("'", "''") + "'").as("text")) {
                column.reads(text).create('"' + text + '"').hasValues("cell.v", text);
                column.finds("equal: \"" + text + '"', 1, 99).walks(1, 99);
                assertThat(column.problems()).as(type).isEmpty();
              }
            });
  }

  @OnEachDatabase(MARIADB)
  void aShapeIsBytes(Database database) {
    try (Column column = new Column(database).of("POINT", "POINT(0, 0)").as("bytes")) {
      String origin = "AAAAAAEBAAAAAAAAAAAAAAAAAAAAAAAAAA==";
      column.reads(origin).create('"' + origin + '"').hasValues("cell.v", origin);
      assertThat(column.problems()).isEmpty();
      column.as("text").read().hasError("INTERNAL_SERVER_ERROR").hasMessage("is not text");
      assertThat(column.problems()).singleElement().asString().contains("geometry");
    }
  }
}
