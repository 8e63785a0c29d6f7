package dev.fresnel.conformance.access.snapshots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.access.snapshots.Gazette.Flash;
import dev.fresnel.conformance.access.snapshots.Gazette.Headline;
import dev.fresnel.conformance.access.snapshots.Gazette.Issue;
import dev.fresnel.conformance.access.snapshots.Gazette.Piece;
import dev.fresnel.conformance.access.snapshots.Gazette.Report;
import dev.fresnel.conformance.access.snapshots.Gazette.Section;
import dev.fresnel.conformance.access.snapshots.Gazette.Tip;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.streams.Inbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A row inside an event or a cached record never shows values that a rule hid from the viewer. */
class NestedRowsTest {
  private static final Viewer BO = Viewer.of("bo");

  /** Since they were drafts, 1 was published, 3 deleted, and 4 published and soft-deleted. */
  private static final String ROWS =
      """
      INSERT INTO report VALUES (1, 'ann', TRUE, 'news', NULL), (2, 'ann', FALSE, 'secret', NULL),
        (4, 'ann', TRUE, 'withdrawn', '2020-01-01 00:00:00');
      """;

  @RegisterExtension
  static final Fixture GAZETTE = Fixture.of(GazetteSchema::create, Gazette.TABLES + ROWS);

  private static Report draft(int id) {
    return new Report(id, "ann", false, "secret", null);
  }

  private static List<Inbox> subscribe(Api api, String field) {
    Request request = Request.of("subscription { " + field + " }").withViewer(BO);
    return List.of(Inbox.direct(api, request, 9), Inbox.onSchema(api, request, 9));
  }

  private static void assertNext(List<Inbox> inboxes, String data) {
    inboxes.forEach(
        inbox -> assertThat(inbox.next()).isEqualTo(Jsons.tree("{data: " + data + "}")));
  }

  @OnEachDatabase
  void anEventShowsItsRowsAsTheRulesJudgedThem(Client client) {
    String selection =
        " { lead { text } sections { reports { text } } pieces { text } paged { data { text } } }";
    List<Inbox> inboxes = new ArrayList<>(subscribe(client.api(), "e: issued" + selection));
    inboxes.addAll(subscribe(client.api(), "e: printed" + selection));
    List<Report> drafts = IntStream.rangeClosed(1, 4).mapToObj(NestedRowsTest::draft).toList();
    List<Piece> pieces =
        List.of(new Tip(1, "ann", "secret"), new Tip(2, "bo", "mine"), draft(3), draft(1));

    for (int lead : List.of(1, 2, 3)) {
      Issue issue = new Issue(draft(lead), List.of(new Section(drafts)), pieces);
      GazetteSchema.issuedTopic(client.api()).publish(issue);
      Gazette.PRESS.submit(issue);

      assertNext(
          inboxes,
          """
          {e: {lead: %s, sections: [{reports: [{text: 'news'}, {text: 'withdrawn'}]}],
            pieces: [{text: 'mine'}, {text: 'news'}],
            paged: {data: [{text: 'news'}, {text: 'withdrawn'}]}}}"""
              .formatted(lead == 1 ? "{text: 'news'}" : "null"));
    }
    inboxes.forEach(inbox -> inbox.subscription().cancel());
  }

  @OnEachDatabase
  void anEventThatCannotBeShownWithoutAHiddenRowIsNotDelivered(Client client) {
    List<Inbox> inboxes = subscribe(client.api(), "flashed { headlines { report { text } } }");

    for (int id : List.of(2, 3, 1)) {
      GazetteSchema.flashedTopic(client.api()).publish(new Flash(List.of(new Headline(draft(id)))));
    }

    assertNext(inboxes, "{flashed: {headlines: [{report: {text: 'news'}}]}}");
  }

  @OnEachDatabase
  void aCachedRecordDoesNotShowDraftsThatWerePublishedOrDeletedSince(Database database) {
    Client client = GAZETTE.fresh(database).as(BO);
    String query = "{ sections { reports { text } } }";
    client.sandbox().run("INSERT INTO report VALUES (3, 'ann', FALSE, 'secret', NULL)");
    client.query(query).hasValues("sections.reports.text", "news", "withdrawn");

    client
        .sandbox()
        .run(
            "UPDATE report SET published = TRUE, text = 'final' WHERE report_id = 2;\nDELETE FROM report WHERE report_id = 3;");

    client
        .query(query)
        .hasValues("sections.reports.text", "news", "final", "withdrawn")
        .tookAtMost(1);
  }
}
