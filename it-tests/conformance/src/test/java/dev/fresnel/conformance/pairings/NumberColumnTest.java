package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers and booleans in columns of another width than their components'. */
class NumberColumnTest {

  @OnEachDatabase
  void aFractionIsFoundAndPagedWhateverItsColumnsWidth(Database database) {
    String single = database.isMySqlFamily() ? "FLOAT" : "FLOAT(24)";
    String others =
        IntStream.range(2, 60).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    for (String type : List.of(single, "DOUBLE PRECISION", "NUMERIC(4, 1)")) {
      try (Column column = new Column(database).of(type, "0.7", "0.1", "0.7", "0.1")) {
        for (String component : List.of("float", "double", "decimal")) {
          column
              .as(component)
              .reads(0.7, 0.1, 0.7, 0.1)
              .finds("equal: 0.1", 2, 4)
              .finds("greaterThan: 0.1", 1, 3)
              .finds("in: [0.7 " + others + "]", 1, 3)
              .walks(2, 4, 1, 3);
        }
        column.as("float").create("0.3").hasValues("cell.v", 0.3);
        column.as("double").finds("equal: 0.3", 99);
      }
    }
  }

  @OnEachDatabase
  void aSumHasMoreDigitsThanItsColumn(Database database) {
    try (Column column = new Column(database).of("FLOAT(24)", "16777216", "1")) {
      assertThat(column.client().query("{ total }").at("total").asDouble()).isEqualTo(16_777_217);
    }
  }

  @OnEachDatabase
  void aCursorKeepsTheDigitsThatItsComponentLacks(Database database) {
    try (Column column = new Column(database)) {
      column
          .of("DOUBLE PRECISION", "0.10000000002", "0.10000000001", "0.10000000002")
          .as("float")
          .walks(2, 1, 3);
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aNumberBeyondAFloatIsComparedButNotStored(Database database) {
    try (Column column = new Column(database).of("FLOAT(24)", "0.5").as("double")) {
      column.finds("lessThan: 1e300", 1).create("1e300").hasError("VALIDATION_FAILED");
    }
  }

  @OnEachDatabase({H2, SQLITE, MARIADB})
  void cursorsPassEveryNumberThatABooleanHolds(Database database) {
    String type = database == Database.H2 ? "SMALLINT" : "BOOLEAN";
    try (Column column = new Column(database).of(type, "1", "0", "2", "-1", "2").as("flag")) {
      column.reads(true, false, true, true, true).finds("equal: false", 2).walks(4, 2, 1, 3, 5);
      assertThat(column.problems()).isEmpty();
    }
  }

  @OnEachDatabase(MARIADB)
  void smallIntegersServeAsNumbersAndAsBooleans(Database database) {
    try (Column column = new Column(database).of("TINYINT(1)", "5", "1").as("int")) {
      assertThat(column.reads(5, 1).walks(2, 1).problems()).isEmpty();
    }
    try (Column column = new Column(database).of("SMALLINT", "1", "0").as("flag")) {
      assertThat(column.finds("equal: true", 1).problems()).isEmpty();
    }
  }

  @OnEachDatabase(POSTGRES)
  void verificationReportsTypesThatOnlySeemToFit(Database database) {
    Map.of("varbit", "flag", "timetz", "time", "money", "int")
        .forEach(
            (type, component) -> {
              try (Column column = new Column(database).of(type).as(component)) {
                assertThat(column.problems()).singleElement().asString().contains(type);
              }
            });
  }

  @OnEachDatabase(SQLITE)
  void noValueIsMadeUpForACellOfAnotherType(Database database) {
    Map.of(
            "int", List.of("''", "'n/a'", "2.7", "3000000000"),
            "double", List.of("''"),
            "decimal", List.of("'n/a'"),
            "flag", List.of("'true'"),
            "instant", List.of("julianday('2024-01-02')", "'soon'"),
            "uuid", List.of("x'0a000000000040008000000000000001'"))
        .forEach(
            (component, values) -> {
              try (Column column = new Column(database).of("", "NULL").as(component)) {
                for (String value : values) {
                  column
                      .after("UPDATE cell SET v = " + value)
                      .read()
                      .hasError("INTERNAL_SERVER_ERROR")
                      .hasMessage("The column v holds a value that is not");
                }
              }
            });
  }

  @OnEachDatabase(SQLITE)
  void aNumberIsReadFromAnyFormThatHoldsItExactly(Database database) {
    try (Column column = new Column(database).of("", "2", "2.0", "'2'")) {
      column.as("int").reads(2, 2, 2).as("double").reads(2.0, 2.0, 2.0);
    }
  }
}
