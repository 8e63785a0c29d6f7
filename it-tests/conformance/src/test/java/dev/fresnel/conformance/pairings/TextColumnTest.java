package dev.fresnel.conformance.pairings;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;

/** Text in columns that pad it, ignore its case, or are not of a text type at all. */
class TextColumnTest {
  /** An extension belongs to the whole database, so only this class's tests may create it. */
  private static final String LOOSE_TYPES =
      """
      CREATE EXTENSION IF NOT EXISTS citext;
      CREATE DOMAIN email AS citext;
      CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
      """;

  private static void onlyAliceReachesHerRow(Column column) {
    for (String other : List.of("ALICE", "alice ", "alic\u00e9")) {
      Client stranger = column.client().as(Viewer.of(other));
      stranger.query("{ ownedCells { id } }").hasValues("ownedCells.id");
      stranger.query("mutation { deleteOwnedCell(id: 1) { id } }").hasError("NOT_FOUND");
    }
    Client alice = column.client().as(Viewer.of("alice"));
    alice.execute(Request.of("mutation { createOwnedCell(input: {id: 2}) { v } }")).hasNoErrors();
    alice.query("{ ownedCells { v } }").hasValues("ownedCells.v", "alice", "alice");
  }

  @OnEachDatabase
  void anOwnerIsExactOverAPaddedColumn(Database database) {
    try (Column column = new Column(database)) {
      onlyAliceReachesHerRow(column.of("CHAR(8)", "'alice'"));
    }
  }

  @OnEachDatabase(POSTGRES)
  void anOwnerIsExactOverADomainOrACollationThatIgnoresCase(Database database) {
    for (String type : List.of("email", "TEXT COLLATE loose")) {
      try (Column column = new Column(database)) {
        onlyAliceReachesHerRow(column.after(LOOSE_TYPES).of(type, "'alice'"));
      }
    }
  }

  @OnEachDatabase(H2)
  void theDatabasesOwnSettingsWidenPatternsButNoOwner(Database database) {
    for (String setting : List.of("IGNORECASE TRUE", "COLLATION ENGLISH STRENGTH PRIMARY")) {
      try (Column column = new Column(database)) {
        column.after("SET " + setting).of("VARCHAR(8)", "'alice'");
        column.as("text").finds("like: \"A%I%E\"", 1);
        onlyAliceReachesHerRow(column);
      }
    }
  }

  @OnEachDatabase(POSTGRES)
  void anOwnerOverPlainTextTakesOneComparison(Database database) {
    try (Column column = new Column(database).of("VARCHAR(8)", "'alice'")) {
      Answer answer = column.client().as(Viewer.of("alice")).query("{ ownedCells { id } }");
      assertThat(answer.hasValues("ownedCells.id", 1).sql()).doesNotContain("COLLATE");
    }
  }

  @OnEachDatabase(POSTGRES)
  void patternsWorkWhereEqualityIgnoresCase(Database database) {
    try (Column column = new Column(database).after(LOOSE_TYPES).of("email", "'Alice'", "'Bob'")) {
      column.as("text").finds("contains: \"ali\"", 1);
    }
    try (Column column = new Column(database).after(LOOSE_TYPES)) {
      column
          .of("TEXT COLLATE loose", "'Alice'", "'Bob'")
          .as("text")
          .finds("like: \"A%\"", 1)
          .finds("endsWith: \"ob\"", 2)
          .finds("equalIgnoreCase: \"BOB\"", 2);
    }
  }

  @OnEachDatabase
  void paddingIsNoPartOfAValue(Database database) {
    String others =
        IntStream.range(0, 60).mapToObj(i -> "\"z" + i + "\"").collect(Collectors.joining(" "));
    try (Column column = new Column(database).of("CHAR(5)", "'ab'", "'vwxyz'", "'ab'")) {
      column
          .as("text")
          .reads("ab", "vwxyz", "ab")
          .finds("endsWith: \"b\"", 1, 3)
          .finds("equalIgnoreCase: \"AB\"", 1, 3)
          .finds("in: [\"ab\" \"vwxyz and more\" " + others + "]", 1, 3)
          .walks(1, 3, 2);
    }
  }

  @OnEachDatabase
  void aPaddedKeyFindsChildrenThatDoNotPadIt(Database database) {
    try (Column column = new Column(database).of("CHAR(5)", "'ab'", "'cd'")) {
      column
          .after(
              """
              CREATE TABLE mention (id INT PRIMARY KEY, v VARCHAR(5));
              INSERT INTO mention VALUES (1, 'ab'), (2, 'cd');
              """)
          .client()
          .query("{ codes { mentionCount mentions { id } } mentions { code { v } } }")
          .hasValues("codes.mentionCount", 1, 1)
          .hasValues("codes.mentions.id", 1, 2)
          .hasValues("mentions.code.v", "ab", "cd");
    }
  }

  /** A matcher that tried every place for each wildcard would never end. */
  @OnEachDatabase({H2, SQLITE, POSTGRES})
  void aPatternMayHaveManyWildcards(Database database) {
    String run = "a".repeat(80);
    try (Column column = new Column(database)) {
      column
          .of("VARCHAR(90)", "'" + run + "'", "'" + run + "b'", "'x.\n%y'", "'xz\nzy'", "NULL")
          .as("text")
          .finds("like: \"" + "%a".repeat(30) + "%b\"", 2)
          .finds("notLike: \"" + "%a".repeat(30) + "%b%\"", 1, 3, 4, 5)
          .finds("like: \"x%.%%y\"", 3)
          .finds("like: \"x%_\\\\%%y\"", 3)
          .finds("like: \"_%z%z%\"", 4)
          .finds("like: \"X%z%y\"");
    }
  }

  @OnEachDatabase(MARIADB)
  void textOverAnEnumOrASetSortsAsText(Database database) {
    for (String type : List.of("ENUM('c', 'b', 'a')", "SET('c', 'b', 'a')")) {
      try (Column column = new Column(database).of(type, "'c'", "'a'", "'b'")) {
        column.as("text").walks(2, 3, 1);
      }
    }
  }

  @OnEachDatabase(POSTGRES)
  void textOverJsonComparesAndSortsAsText(Database database) {
    try (Column column = new Column(database).of("json", "'[2]'", "'[1]'")) {
      column.as("text").finds("equal: \"[1]\"", 2).finds("in: [\"[2]\", \"x\"]", 1).walks(2, 1);
    }
  }

  @OnEachDatabase(POSTGRES)
  void aValueThatTheTypeRefusesFailsOnlyItsFieldInsideATransaction(Database database) {
    try (Column column = new Column(database).of("inet", "'10.0.0.1'");
        HikariDataSource manual = new HikariDataSource()) {
      manual.setJdbcUrl(column.client().sandbox().url());
      manual.setAutoCommit(false);
      manual.setMaximumPoolSize(1);
      for (Client client :
          List.of(
              column.client().using(jdbi -> CellsSchema.builder(jdbi).snapshotReads(true).build()),
              Client.of(CellsSchema.create(Jdbi.create(manual))))) {
        client
            .query("{ bad: code(v: \"x\") { v } good: code(v: \"10.0.0.1\") { v } }")
            .hasErrors("BAD_USER_INPUT at bad")
            .hasPartialData("{bad: null, good: {v: '10.0.0.1'}}");
      }
    }
  }
}
