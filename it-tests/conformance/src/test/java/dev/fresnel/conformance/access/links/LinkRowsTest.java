package dev.fresnel.conformance.access.links;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static dev.fresnel.conformance.harness.Database.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Viewer;
import org.junit.jupiter.api.extension.RegisterExtension;

class LinkRowsTest {
  private static final Viewer BO = Viewer.of("bo");

  @RegisterExtension
  static final Fixture SCRAPBOOK = Fixture.of(ScrapbookSchema::create, Scrapbook.TABLES);

  @OnEachDatabase
  void theRulesOfAPolymorphicLinkTableHoldInBothDirections(Client client) {
    client
        .as(BO)
        .query("{ photos { labels { labelId } } labels { items { title } itemCount } }")
        .hasValues("photos.labels.labelId", 2)
        .has(
            "labels",
            "[{items: [{title: 'Tide'}], itemCount: 1}, {items: [{title: 'Pier'}], itemCount: 1}]");
    client
        .as(BO)
        .query("{ photos(where: {labels: {where: {labelId: {equal: 1}}}}) { title } }")
        .has("photos", "[]");
    client.query("{ photos { labels { labelId } } }").hasError("UNAUTHENTICATED");
    client.query("{ labels { items { title } } }").hasError("UNAUTHENTICATED");
    client.query("{ labels { itemCount } }").hasError("UNAUTHENTICATED");
  }

  @OnEachDatabase
  void syncChangesOnlyTheViewersLinksOfItsOwnType(Database database) {
    Client client = SCRAPBOOK.fresh(database).as(BO);

    client
        .query(
            "mutation { updatePhoto(photoId: 1, input: {labels: {sync: [1]}}) { labels { labelId } } }")
        .hasValues("updatePhoto.labels.labelId", 1);

    assertThat(
            client
                .sandbox()
                .select(
                    "SELECT item_type, label_id, owner_id FROM labelling WHERE deleted_at IS NULL"))
        .containsExactlyInAnyOrder("photo|1|ann", "photo|1|bo", "clip|1|bo");
    assertThat(
            client
                .sandbox()
                .select("SELECT item_type, label_id FROM labelling WHERE deleted_at IS NOT NULL"))
        .containsExactlyInAnyOrder("photo|2", "clip|2");
  }

  @OnEachDatabase({POSTGRES, SQLITE})
  void anUpdateOfALinkThatTheDatabaseDropsIsNoSuccess(Database database) {
    Client client = SCRAPBOOK.fresh(database).as(BO);
    client
        .sandbox()
        .run(
            """
            [POSTGRES] CREATE FUNCTION skip() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
            [POSTGRES] CREATE TRIGGER skip BEFORE UPDATE ON still FOR EACH ROW EXECUTE FUNCTION skip();
            [POSTGRES] CREATE TRIGGER skip BEFORE UPDATE ON labelling FOR EACH ROW EXECUTE FUNCTION skip();
            [SQLITE] CREATE TRIGGER one BEFORE UPDATE ON still BEGIN SELECT RAISE(IGNORE); END;
            [SQLITE] CREATE TRIGGER two BEFORE UPDATE ON labelling BEGIN SELECT RAISE(IGNORE); END;
            """);
    String update = "mutation { updatePhoto(photoId: 1, input: {%s}) { title } }";

    client
        .query(update.formatted("clips: {connect: [{clipId: 1, link: {frame: 11}}]}"))
        .hasError("CONFLICT");
    client
        .query(update.formatted("clips: {connect: [{clipId: 1, link: {frame: 10}}]}"))
        .hasNoErrors();
    client.query(update.formatted("labels: {sync: []}")).hasError("CONFLICT");
  }
}
