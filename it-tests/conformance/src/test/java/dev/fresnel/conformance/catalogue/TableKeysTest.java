package dev.fresnel.conformance.catalogue;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.internal.catalogue.ForeignKeyDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition;
import dev.fresnel.internal.catalogue.IndexDefinition.Trait;
import dev.fresnel.internal.catalogue.TableDefinition;
import dev.fresnel.internal.catalogue.TableName;
import dev.fresnel.internal.jdbc.DialectFactory;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/** What each database's catalogue tells of keys, indexes and views. */
class TableKeysTest {
  private static final String TABLES =
      """
      CREATE TABLE shelf (room INT NOT NULL, place INT NOT NULL, PRIMARY KEY (place, room));
      CREATE TABLE jar (jar_id INTEGER PRIMARY KEY, label VARCHAR(40), room INT, place INT,
        FOREIGN KEY (place, room) REFERENCES shelf (place, room) ON DELETE CASCADE ON UPDATE SET NULL);
      CREATE UNIQUE INDEX by_label ON jar (room, label DESC);
      CREATE VIEW labels AS SELECT label FROM jar;
      """;

  @OnEachDatabase
  void keysAndIndexesHaveTheirColumnsInOrder(Database database) throws SQLException {
    try (Sandbox sandbox = new Sandbox(database).run(TABLES)) {
      TableDefinition jar = describe(sandbox, "jar");
      TableDefinition shelf = describe(sandbox, "shelf");
      assertThat(lower(jar.primaryKey())).containsExactly("jar_id");
      assertThat(lower(shelf.primaryKey())).containsExactly("place", "room");
      assertThat(jar.isView()).isFalse();
      assertThat(describe(sandbox, "labels").isView()).isTrue();

      IndexDefinition index = index(jar, "by_label");
      assertThat(lower(index.columns())).containsExactly("room", "label");
      assertThat(index.parts()).map(IndexDefinition.Part::descending).containsExactly(false, true);
      assertThat(index.parts().get(1).nullsFirst()).isEqualTo(database == POSTGRES);
      assertThat(index.makesColumnsUnique()).isTrue();
      assertThat(index.traits()).isEmpty();

      assertThat(shelf.foreignKeys()).isEmpty();
      assertThat(jar.foreignKeys()).hasSize(1);
      ForeignKeyDefinition key = jar.foreignKeys().get(0);
      assertThat(lower(key.columns())).containsExactly("place", "room");
      assertThat(lower(key.targetColumns())).containsExactly("place", "room");
      assertThat(key.target()).isEqualTo(shelf.identity());
      assertThat(key.onDelete()).isEqualTo(ForeignKeyDefinition.Action.CASCADE);
      assertThat(key.onUpdate()).isEqualTo(ForeignKeyDefinition.Action.SET_NULL);
      assertThat(key.enforced()).isTrue();
      assertThat(key.deferrable()).isFalse();
    }
  }

  @OnEachDatabase({POSTGRES, SQLITE})
  void partialAndExpressionIndexesAndDeferredKeysAreRecognised(Database database)
      throws SQLException {
    try (Sandbox sandbox = new Sandbox(database).run(TABLES)) {
      sandbox.run(
          """
          CREATE UNIQUE INDEX some_rows ON jar (label) WHERE room IS NULL;
          CREATE UNIQUE INDEX lowered ON jar (room, lower(label));
          CREATE TABLE lid (jar_id INT REFERENCES jar DEFERRABLE INITIALLY DEFERRED);
          """);
      TableDefinition jar = describe(sandbox, "jar");
      assertThat(index(jar, "some_rows").traits()).containsExactly(Trait.PARTIAL);
      assertThat(index(jar, "some_rows").predicate()).contains("room IS NULL");
      assertThat(index(jar, "lowered").columns()).containsExactly("room", "");
      assertThat(index(jar, "lowered").makesColumnsUnique()).isFalse();
      ForeignKeyDefinition key = describe(sandbox, "lid").foreignKeys().get(0);
      assertThat(key.deferrable()).isTrue();
      assertThat(key.targetColumns()).containsExactly("jar_id");
    }
  }

  @OnEachDatabase(POSTGRES)
  void postgresTellsOfUncheckedKeysAndUnusualIndexes(Database database) throws SQLException {
    try (Sandbox sandbox = new Sandbox(database).run(TABLES)) {
      sandbox.run(
          """
          CREATE INDEX words ON jar USING gin (to_tsvector('english', label));
          CREATE INDEX patterns ON jar (label text_pattern_ops) INCLUDE (room);
          CREATE TABLE lid (jar_id INT);
          ALTER TABLE lid ADD FOREIGN KEY (jar_id) REFERENCES jar NOT VALID;
          ALTER TABLE jar DISABLE TRIGGER ALL;
          """);
      TableDefinition jar = describe(sandbox, "jar");
      assertThat(index(jar, "words").traits()).contains(Trait.FULL_TEXT, Trait.UNORDERED);
      assertThat(index(jar, "patterns").traits()).containsExactly(Trait.OTHER_ORDER);
      assertThat(index(jar, "patterns").columns()).containsExactly("label");
      assertThat(jar.foreignKeys().get(0).validated()).isTrue();
      assertThat(jar.foreignKeys().get(0).enforced()).isFalse();
      assertThat(describe(sandbox, "lid").foreignKeys().get(0).validated()).isFalse();
    }
  }

  @OnEachDatabase(MARIADB)
  void mariaDbTellsOfPrefixFullTextAndIgnoredIndexes(Database database) throws SQLException {
    try (Sandbox sandbox = new Sandbox(database).run(TABLES)) {
      sandbox.run(
          """
          CREATE INDEX beginning ON jar (label(5));
          CREATE FULLTEXT INDEX words ON jar (label);
          [MARIADB, !MYSQL] CREATE INDEX unused ON jar (label) IGNORED;
          [MYSQL] CREATE INDEX unused ON jar (label) INVISIBLE;
          """);
      TableDefinition jar = describe(sandbox, "jar");
      assertThat(index(jar, "beginning").traits()).containsExactly(Trait.PREFIX);
      assertThat(index(jar, "words").traits()).contains(Trait.FULL_TEXT);
      assertThat(index(jar, "unused").traits()).containsExactly(Trait.INVALID);
    }
  }

  private static TableDefinition describe(Sandbox sandbox, String table) throws SQLException {
    try (Connection connection = sandbox.dataSource().getConnection()) {
      return DialectFactory.forProduct(connection.getMetaData().getDatabaseProductName())
          .describe(connection, new TableName("", table));
    }
  }

  private static IndexDefinition index(TableDefinition table, String name) {
    return table.indexes().stream()
        .filter(index -> index.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> lower(List<String> names) {
    return names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }
}
