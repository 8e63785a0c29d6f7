package dev.fresnel.conformance.writes.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Abstract {@code @Write} methods, with the user's own names and inputs. */
class OwnShapesTest {
  @RegisterExtension static final Stage JOURNAL = Journal.stage();

  @OnEachFront
  void aCreateTakesItsChildrenAsAPlainList(Desk desk) {
    desk.write(
            "publish(post: {headline: \"Rye\", replies: [{body: \"First\"}]}) { title status replies { body } }")
        .has("publish", "{title: 'Rye', status: 'draft', replies: [{body: 'First'}]}");
  }

  @OnEachFront
  void manyRowsComeBackInTheOrderOfTheInput(Desk desk) {
    desk.write(
            "publishAll(posts: [{headline: \"c\"}, {headline: \"a\", status: \"live\", replies: {body: \"On a\"}}, {headline: \"b\"}]) { title status replies { body } }")
        .hasValues("publishAll.title", "c", "a", "b")
        .hasValues("publishAll.status", "draft", "live", "draft")
        .has("publishAll.1.replies", "[{body: 'On a'}]");
    desk.write("publishAll(posts: []) { title }").has("publishAll", "[]");
  }

  @OnEachFront
  void omittedKeepsAndNullClearsInRecordsAndParameters(Desk desk) {
    desk.write("edit(edit: {postId: 1, title: \"Rye\"}) { title } summarize(postId: 2) { title }");
    desk.has("SELECT title, summary FROM post WHERE post_id < 3", "Rye|Flour", "Soup|Water");
    desk.write(
        "edit(edit: {postId: 1, summary: null}) { title } summarize(postId: 2, summary: null) { title }");
    desk.has("SELECT title, summary FROM post WHERE post_id < 3", "Rye|null", "Soup|null");
  }

  @OnEachFront(Database.H2)
  void aMethodWithABodyTellsOmittedFromNull(Desk desk) {
    desk.write(
            "a: describe(patch: {}) b: describe(patch: {summary: null}, rank: null) c: describe(patch: {summary: \"x\"}, rank: 1)")
        .hasData("{a: 'kept -1', b: 'null null', c: 'x 1'}");
  }

  @OnEachFront
  void aRecordOfActionsChangesARelation(Desk desk) {
    desk.refuses(
        "NOT_FOUND",
        "editAll(edits: [{postId: 1, replies: {delete: [1]}}, {postId: 2, replies: {delete: [2]}}]) { title }");
    desk.write(
        "edit(edit: {postId: 1, replies: {update: {replyId: 1, body: \"Fine\"}, delete: [2]}}) { title }");
    desk.has("SELECT * FROM reply", "1|1|Fine");
  }

  @OnEachFront
  void manyUpdatesAreWholeOrAbsent(Desk desk) {
    desk.refuses(
        "NOT_FOUND",
        "editAll(edits: [{postId: 1, title: \"Rye\"}, {postId: 3, title: \"Ash\"}]) { title }");
    desk.write(
            "editAll(edits: [{postId: 2, summary: null}, {postId: 1, title: \"Rye\"}]) { title summary }")
        .has("editAll", "[{title: 'Soup', summary: null}, {title: 'Rye', summary: 'Flour'}]");
  }

  @OnEachFront
  void upsertsMixCreatesAndUpdates(Desk desk) {
    desk.write(
            "put(country: {code: \"se\", people: null}) { code } putAll(countries: [{code: \"dk\", name: \"Denmark\"}, {code: \"no\", people: 6}]) { name }")
        .hasValues("putAll.name", "Denmark", "Norway");
    desk.has("SELECT * FROM country", "no|Norway|6", "se|Sweden|null", "dk|Denmark|null");
    desk.violates(
        "putAll(countries: [{code: \"no\"}, {code: \"fi\"}]) { name }",
        "{'countries.1.name': ['is required']}");
  }

  @OnEachFront
  void listsOfKeysDeleteRestoreAndForceOut(Desk desk) {
    desk.refuses("NOT_FOUND", "trashAll(postIds: [1, 9]) { title }");
    desk.write("trashAll(postIds: []) { title }").has("trashAll", "[]");
    desk.write("trashAll(postIds: [2, 1]) { title }").hasValues("trashAll.title", "Soup", "Bread");
    desk.write(
        "restoreAll(postIds: [1]) { title } restoreTitled(title: \"Burnt\") { title } shredAll(postIds: [2]) { title } trash(postId: 1) { title }");
    desk.has("SELECT post_id, COUNT(deleted_at) FROM post GROUP BY post_id", "1|1", "3|0");
    desk.write("free(seats: [{hall: \"a\", place: 1}, {hall: \"b\", place: 2}]) { guest }");
    desk.has("SELECT guest FROM seat", "Bob", "Cy");
  }

  @OnEachFront
  void aFilterDeletesWhatItMatches(Desk desk) {
    desk.write("purge(where: {people: {greaterThan: 99}}) { name }").has("purge", "[]");
    desk.write("purge(where: {people: {greaterThan: 7}}) { name }")
        .hasValues("purge.name", "Sweden");
    desk.has("SELECT code FROM country", "no");
  }

  @OnEachFront
  void aFilterThatIsEmptyOrHasAHoleDeletesNothing(Desk desk) {
    List<String> before = desk.dump();
    assertAll(
        Stream.of(
                "",
                "(where: null)",
                "(where: {})",
                "(where: {allOf: []})",
                "(where: {allOf: [{}]})",
                "(where: {name: {}})",
                "(where: {name: null})",
                "(where: {name: {equal: null}})",
                "(where: {name: {notIn: []}})",
                "(where: {not: {anyOf: []}})",
                "(where: {anyOf: [{name: {equal: \"x\"}}, {}]})")
            .map(
                arguments ->
                    () ->
                        assertThat(desk.send("purge" + arguments + " { name }").errors())
                            .as(arguments)
                            .isNotEmpty()));
    desk.refuses(
        "BAD_USER_INPUT",
        Request.of(
            "mutation ($name: String) { purge(where: {people: {greaterThan: 0}, name: {equal: $name}}) { name } }"));
    assertThat(desk.dump()).isEqualTo(before);
  }
}
