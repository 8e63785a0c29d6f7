package dev.fresnel.conformance.ranks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A ranked enum has its declared order, however it is stored. */
class RankedEnumTest {
  private static final List<String> COLUMNS =
      List.of("declared", "shuffled", "spelled", "cost", "grade", "derived");

  @RegisterExtension
  static final Fixture HELPDESK =
      Fixture.of(
          HelpdeskSchema::create,
          """
          CREATE TABLE queue (queue_id INT PRIMARY KEY);
          CREATE TABLE chore (id INT PRIMARY KEY, declared VARCHAR(9));
          CREATE TABLE ticket (id INT PRIMARY KEY, queue_id INT NOT NULL, spelled CHAR(9), cost INT, grade VARCHAR(2));
          [POSTGRES] CREATE TYPE declared AS ENUM ('LOW', 'MEDIUM', 'HIGH');
          [POSTGRES] CREATE TYPE shuffled AS ENUM ('MEDIUM', 'HIGH', 'LOW');
          [POSTGRES] ALTER TABLE ticket ADD declared declared, ADD shuffled shuffled;
          [H2, MARIADB] ALTER TABLE ticket ADD (declared ENUM('LOW', 'MEDIUM', 'HIGH'), shuffled ENUM('MEDIUM', 'HIGH', 'LOW'));
          [SQLITE] ALTER TABLE ticket ADD declared TEXT;
          [SQLITE] ALTER TABLE ticket ADD shuffled TEXT;
          INSERT INTO queue VALUES (1), (2), (3);
          INSERT INTO chore VALUES (6, 'HIGH'), (7, 'LOW');
          INSERT INTO ticket VALUES (1, 1, 'HIGH', 20, 'C', 'HIGH', 'HIGH'), (2, 1, 'LOW', 30, 'A', 'LOW', 'LOW'),
            (3, 2, NULL, NULL, NULL, NULL, NULL), (4, 2, 'MEDIUM', 10, 'B''', 'MEDIUM', 'MEDIUM'), (5, 2, 'LOW', 30, 'A', 'LOW', 'LOW');
          """);

  private static List<String> walk(Client client, String field, String order, String value) {
    List<String> seen = new ArrayList<>();
    String after = "null";
    for (boolean more = true; more && seen.size() < 10; ) {
      Answer page =
          client
              .query(
                  "{ page: %s(first: 2, after: %s, order: [{%s}]) { nodes { v: %s } pageInfo { endCursor hasNextPage } } }"
                      .formatted(field, after, order, value))
              .hasNoErrors();
      seen.addAll(page.values("page.nodes.v"));
      after = page.at("page.pageInfo.endCursor").toString();
      more = page.at("page.pageInfo.hasNextPage").asBoolean();
    }
    return seen;
  }

  @OnEachDatabase
  void cursorsWalkTheDeclaredOrder(Client client) {
    for (String column : COLUMNS) {
      assertThat(walk(client, "tickets", column + ": asc", "id"))
          .as(column)
          .containsExactly("2", "5", "4", "1", "3");
      assertThat(walk(client, "tickets", column + ": desc", "id"))
          .as(column)
          .containsExactly("3", "1", "4", "2", "5");
    }
  }

  @OnEachDatabase
  void comparisonsFollowTheDeclaredOrder(Client client) {
    for (String column : COLUMNS) {
      client
          .query(
              """
              { a: tickets(where: {_: {lessThan: HIGH}}) { nodes { id } }
                b: tickets(where: {_: {greaterThanOrEqual: MEDIUM}}) { nodes { id } }
                c: tickets(where: {_: {notBetween: {min: LOW, max: MEDIUM}}}) { nodes { id } }
                d: tickets(where: {_: {greaterThan: HIGH}}) { nodes { id } } }"""
                  .replace("_", column))
          .hasValues("a.nodes.id", 2, 4, 5)
          .hasValues("b.nodes.id", 1, 4)
          .hasValues("c.nodes.id", 1, 3)
          .hasValues("d.nodes.id");
    }
  }

  @OnEachDatabase
  void aggregatesAndRelationsFollowTheDeclaredOrder(Client client) {
    client
        .query(
            """
            { queues(order: [{worst: asc}]) { queueId worst cheapest tickets(first: 1, order: [{declared: asc}]) { nodes { id } } }
              calm: queues(where: {worst: {lessThan: HIGH}, cheapest: {equal: LOW}}) { queueId }
              byTicket: queues(order: [{tickets: {greatest: {declared: asc}}}]) { queueId } }""")
        .hasValues("queues.queueId", 2, 1, 3)
        .hasValues("queues.worst", "MEDIUM", "HIGH", "null")
        .hasValues("queues.cheapest", "LOW", "LOW", "null")
        .hasValues("queues.tickets.nodes.id", 5, 2)
        .hasValues("calm.queueId", 2)
        .hasValues("byTicket.queueId", 2, 1, 3);
  }

  @OnEachDatabase
  void tablesThatStoreItDifferentlyAgree(Client client) {
    assertThat(walk(client, "jobs", "declared: asc", "declared"))
        .containsExactly("LOW", "LOW", "LOW", "MEDIUM", "HIGH", "HIGH", "null");
    client.query("{ mildest }").hasValues("mildest", "LOW");
  }

  @OnEachDatabase({Database.POSTGRES, Database.MARIADB, Database.H2})
  void aColumnThatIsStoredInOrderIsSortedByItself(Client client) {
    for (String column : List.of("declared", "grade")) {
      String sql =
          client
              .query("{ tickets(order: [{" + column + ": desc}]) { nodes { id } } }")
              .statements()
              .get(0)
              .sql();
      assertThat(sql.substring(sql.indexOf("ORDER BY")))
          .containsIgnoringCase(column)
          .doesNotContain("CASE");
    }
  }

  /** A cursor from before the enum was ranked, or had a new constant, has the same form. */
  @OnEachDatabase
  void aCursorHoldsTheStoredValueAndNotItsPosition(Client client) {
    String cursor =
        client
            .query("{ tickets(first: 1, order: [{shuffled: asc}]) { pageInfo { endCursor } } }")
            .at("tickets.pageInfo.endCursor")
            .asString();
    assertThat(new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.ISO_8859_1))
        .endsWith("[\"LOW\",\"2\"]");
  }
}
