package dev.fresnel.conformance.paging;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class CursorTest {
  @RegisterExtension static final Fixture JOURNAL = JournalRows.fixture();

  private static Answer page(Client client, String arguments) {
    return client.query(
        "{ events("
            + arguments
            + ") { nodes { eventId } edges { cursor node { eventId } } pageInfo { startCursor"
            + " endCursor hasPreviousPage hasNextPage } } }");
  }

  private static String cursorOf(Client client, int eventId, String order) {
    return page(client, "where: {eventId: {equal: %d}}, order: %s".formatted(eventId, order))
        .at("events.edges.0.cursor")
        .toString();
  }

  /** Walks a row at a time, so that every row's cursor is used, in both directions. */
  private static void walks(Client client, String order, Integer... ids) {
    String after = "null";
    String before = "null";
    for (int i = 0; i < ids.length; i++) {
      boolean more = i < ids.length - 1;
      after =
          page(client, "first: 1, after: %s, order: %s".formatted(after, order))
              .hasValues("events.nodes.eventId", ids[i])
              .hasValues("events.pageInfo.hasNextPage", more)
              .hasValues("events.pageInfo.hasPreviousPage", i > 0)
              .tookAtMost(1)
              .at("events.pageInfo.endCursor")
              .toString();
      before =
          page(client, "last: 1, before: %s, order: %s".formatted(before, order))
              .hasValues("events.nodes.eventId", ids[ids.length - 1 - i])
              .hasValues("events.pageInfo.hasPreviousPage", more)
              .hasValues("events.pageInfo.hasNextPage", i > 0)
              .tookAtMost(1)
              .at("events.pageInfo.startCursor")
              .toString();
    }
  }

  @OnEachDatabase
  void aWalkKeepsMicrosecondsAndNullsOfAFieldThatIsNotSelected(Client client) {
    walks(client, "[{seen: asc}]", 60, 30, 70, 40, 50, 10, 20);
    walks(client, "[{seen: desc}]", 10, 20, 40, 50, 30, 70, 60);
  }

  @OnEachDatabase
  void aWalkFollowsMixedDirections(Client client) {
    walks(client, "[{score: asc}, {nullsLast: {seen: desc}}]", 50, 30, 70, 20, 40, 60, 10);
    walks(client, "[{nullsFirst: {seen: asc}}, {eventId: desc}]", 20, 10, 60, 70, 30, 50, 40);
  }

  @OnEachDatabase
  void edgesNodesAndPageInfoDescribeOnePage(Client client) {
    Answer answer =
        page(client, "order: []")
            .hasValues("events.nodes.eventId", 10, 20, 30, 40)
            .hasValues("events.edges.node.eventId", 10, 20, 30, 40)
            .tookAtMost(1);

    assertThat(answer.values("events.edges.cursor"))
        .doesNotHaveDuplicates()
        .startsWith(answer.at("events.pageInfo.startCursor").asString())
        .endsWith(answer.at("events.pageInfo.endCursor").asString());
  }

  @OnEachDatabase
  void theLastRowsComeInTheListsOrder(Client client) {
    page(client, "last: 3").hasValues("events.nodes.eventId", 50, 60, 70);
  }

  @OnEachDatabase
  void afterAndBeforeTogetherBoundARange(Client client) {
    String range =
        "after: %s, before: %s".formatted(cursorOf(client, 20, "[]"), cursorOf(client, 60, "[]"));

    page(client, range).hasValues("events.nodes.eventId", 30, 40, 50);
    page(client, range + ", last: 2").hasValues("events.nodes.eventId", 40, 50);
    page(client, range + ", first: 2").hasValues("events.pageInfo.hasNextPage", true);
    page(client, range + ", first: 3").hasValues("events.pageInfo.hasNextPage", false);
    page(client, range + ", last: 3").hasValues("events.pageInfo.hasPreviousPage", false);
  }

  @OnEachDatabase
  void anEmptyPageHasNoCursors(Client client) {
    page(client, "first: 0")
        .has(
            "events",
            "{nodes: [], edges: [], pageInfo: {startCursor: null, endCursor: null, hasPreviousPage:"
                + " false, hasNextPage: true}}");
  }

  @OnEachDatabase
  void theTotalCountHonoursTheFilterButNotTheCursor(Client client) {
    client
        .query(
            "{ events(after: %s, where: {score: {equal: 1}}) { totalCount } }"
                .formatted(cursorOf(client, 50, "[]")))
        .hasData("{events: {totalCount: 4}}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aCursorStaysRightWhileRowsAreInsertedAndItsOwnIsDeleted(Database database) {
    Client client = JOURNAL.fresh(database);
    String cursor = cursorOf(client, 30, "[{score: asc}]");

    client
        .sandbox()
        .run(
            """
            INSERT INTO event VALUES (25, 1, NULL), (35, 1, NULL), (99, 0, NULL);
            DELETE FROM event WHERE event_id = 30;
            """);

    page(client, "order: [{score: asc}], after: " + cursor)
        .hasValues("events.nodes.eventId", 35, 50, 70, 10);
  }

  @OnEachDatabase(H2)
  void aCursorOutlivesTheProcessThatMadeIt(Client client) {
    String cursor = cursorOf(client, 50, "[{score: asc}]");

    page(client.using(JournalSchema::create), "first: 1, order: [{score: asc}], after: " + cursor)
        .hasValues("events.nodes.eventId", 70);
  }

  @OnEachDatabase(H2)
  void aCursorFromAnotherOrderOrListIsTheClientsError(Client client) {
    String cursor = cursorOf(client, 30, "[{seen: asc}]");
    for (String order :
        List.of("[]", "[{seen: desc}]", "[{score: asc}]", "[{nullsFirst: {seen: asc}}]")) {
      page(client, "order: " + order + ", after: " + cursor)
          .hasError("BAD_USER_INPUT")
          .tookAtMost(0);
    }
    client
        .query("{ alarms(after: %s) { nodes { alarmId } } }".formatted(cursorOf(client, 30, "[]")))
        .hasError("BAD_USER_INPUT");
  }

  @OnEachDatabase(H2)
  void aDamagedCursorIsTheClientsError(Client client) {
    String cursor = Jsons.tree(cursorOf(client, 30, "[{seen: asc}]")).asString();
    // The first character holds the version.
    String otherVersion = (cursor.charAt(0) == 'z' ? "y" : "z") + cursor.substring(1);
    for (String damaged :
        List.of("", "!!", "MTA=", otherVersion, cursor.substring(0, cursor.length() / 2))) {
      page(client, "order: [{seen: asc}], before: \"" + damaged + "\"")
          .hasError("BAD_USER_INPUT")
          .hasMessage("cursor")
          .tookAtMost(0);
    }
  }

  @OnEachDatabase(H2)
  void whatCannotBePagedIsRefused(Client client) {
    page(client, "first: -1").hasError("BAD_USER_INPUT");
    page(client, "last: -1").hasError("BAD_USER_INPUT");
    page(client, "last: 7").hasError("LIMIT_EXCEEDED");
    page(client, "order: [{random: yes}]").hasError("BAD_USER_INPUT").hasMessage("random");
  }

  @OnEachDatabase(H2)
  void firstAndLastTogetherAreRefused(Client client) {
    page(client, "first: 3, last: 1").hasError("BAD_USER_INPUT");
  }
}
