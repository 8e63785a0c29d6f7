package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.OnEachDatabase;

/** A column of one of PostgreSQL's domains behaves as one of the type beneath it. */
class DomainTest {
  private static Column over(String type, String... values) {
    return new Column(POSTGRES)
        .after(
            """
            CREATE TYPE "Paint" AS ENUM ('RED', 'GREEN', 'BLUE');
            CREATE DOMAIN lower_layer AS %s;
            CREATE DOMAIN upper_layer AS lower_layer;
            """
                .formatted(type))
        .of("upper_layer", values);
  }

  @OnEachDatabase(POSTGRES)
  void instantsAndArraysAreReadAndWritten() {
    try (Column column = over("TIMESTAMPTZ", "'2024-01-01 12:00+02'").as("instant")) {
      column.reads("2024-01-01T10:00:00Z").finds("equal: \"2024-01-01T10:00:00Z\"", 1);
    }
    try (Column column = over("TEXT[]", "'{a,b}'").as("list")) {
      column.reads("a", "b").create("[\"c\"]").hasValues("cell.v", "c");
    }
  }

  @OnEachDatabase(POSTGRES)
  void anEnumIsFilteredAndSorted() {
    try (Column column = over("\"Paint\"", "'RED'", "'GREEN'", "'BLUE'").as("color")) {
      column.finds("equal: GREEN", 2).finds("in: [RED, BLUE]", 1, 3).walks(3, 2, 1);
      column.create("RED").hasValues("cell.v", "RED");
    }
  }

  @OnEachDatabase(POSTGRES)
  void writesAndVerificationSeeTheTypeBeneath() {
    try (Column column = over("VARCHAR(3)")) {
      assertThat(column.as("text").create("\"four\"").json()).contains("at most 3 characters");
      assertThat(column.problems()).isEmpty();
      assertThat(column.as("int").problems()).singleElement().asString().contains("varchar");
    }
    try (Column column = over("NUMERIC(4, 2)").as("decimal")) {
      assertThat(column.create("100").json()).contains("at most 2 digits before");
      column.create("1.005").hasValues("cell.v", "1.01");
    }
  }
}
