package dev.fresnel.conformance.writes.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import graphql.schema.GraphQLInputObjectType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The mutations that {@code @Crud} generates. */
class CrudTest {
  @RegisterExtension static final Stage JOURNAL = Journal.stage();

  @Test
  void onlyTheChosenOperationsAndTheSettableColumnsAreInTheSchema() {
    assertThat(JournalSchema.sdl())
        .contains("createVisit", "restorePost(", "forceDeletePost(")
        .doesNotContain("deleteVisit", "restoreCountry", "createReply");
    var schema = JournalSchema.create(Jdbi.create("jdbc:h2:mem:")).graphQLSchema();
    Function<String, List<String>> fields =
        name ->
            schema.<GraphQLInputObjectType>getTypeAs(name).getFields().stream()
                .map(field -> field.getName())
                .toList();
    assertThat(fields.apply("PostCreateInput"))
        .containsExactlyInAnyOrder("title", "summary", "status", "replies");
    assertThat(fields.apply("PostRepliesOnUpdate"))
        .containsExactlyInAnyOrder("create", "update", "delete");
    assertThat(fields.apply("PostRepliesCreateInput")).containsExactly("body");
  }

  @OnEachFront
  void generatedKeysAndDatabaseDefaultsComeBack(Desk desk) {
    Answer answer =
        desk.write(
            "createPost(input: {title: \" Rye'); --\"}) { postId title summary status likes }");
    String id =
        desk.sandbox().select("SELECT post_id FROM post WHERE title = ' Rye''); --'").get(0);
    answer.has(
        "createPost",
        "{postId: '" + id + "', title: \" Rye'); --\", summary: null, status: 'draft', likes: 7}");
    desk.has(
        "SELECT visit_id FROM visit",
        desk.write("createVisit { visitId }").values("createVisit.visitId").get(0));
  }

  @OnEachFront
  void omittedKeepsAndNullClears(Desk desk) {
    desk.write("updatePost(postId: 1, input: {title: \"Rye\"}) { title summary }")
        .has("updatePost", "{title: 'Rye', summary: 'Flour'}");
    desk.send(
            Request.of(
                "mutation ($unsent: String) { updatePost(postId: 1, input: {summary: $unsent}) { summary } }"))
        .hasValues("updatePost.summary", "Flour");
    desk.write("updatePost(postId: 1, input: {summary: null}) { title }");
    desk.has("SELECT title, summary FROM post", "Rye|null", "Soup|Water", "Burnt|null");
    desk.violates(
        "updatePost(postId: 1, input: {title: null}) { title }",
        "{'input.title': ['must not be null']}");
  }

  @OnEachFront
  void timestampsAreSetInUtc(Desk desk) {
    Instant start = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    Answer answer =
        desk.write(
            """
        created: createPost(input: {title: "Rye"}) { createdAt updatedAt }
        changed: updatePost(postId: 1, input: {title: "Spelt"}) { createdAt updatedAt }
        untouched: updatePost(postId: 2, input: {}) { updatedAt }""");
    assertThat(
            List.of(
                answer.at("created.createdAt").asString(),
                answer.at("created.updatedAt").asString() + "Z",
                answer.at("changed.updatedAt").asString() + "Z"))
        .allSatisfy(time -> assertThat(Instant.parse(time)).isBetween(start, Instant.now()));
    answer
        .hasValues("changed.createdAt", "2020-01-01T00:00:00Z")
        .hasValues("untouched.updatedAt", "2020-01-01T00:00:00");
  }

  @OnEachFront
  void upsertUpdatesTheRowWithTheKeyOrCreatesIt(Desk desk) {
    desk.write(
            "a: upsertCountry(input: {code: \"no\", people: 6}) { name } b: upsertCountry(input: {code: \"dk\", name: \"Denmark\"}) { name }")
        .hasData("{a: {name: 'Norway'}, b: {name: 'Denmark'}}");
    desk.has("SELECT * FROM country", "no|Norway|6", "se|Sweden|10", "dk|Denmark|null");
    desk.violates(
        "upsertCountry(input: {people: 1}) { name }",
        "{'input.code': ['is required'], 'input.name': ['is required']}");
    desk.refuses("CONFLICT", "upsertCountry(input: {code: \"fi\", name: \"Sweden\"}) { name }");
  }

  @OnEachFront
  void anUpsertDoesNotChooseAKeyThatTheDatabaseGives(Desk desk) {
    desk.refuses("NOT_FOUND", "upsertPost(input: {postId: 9, title: \"Rye\"}) { title }");
    desk.write("upsertPost(input: {title: \"Rye\"}) { status }")
        .hasValues("upsertPost.status", "draft");
  }

  @OnEachFront
  void aKeyThatIsMissingOrMalformedIsTheClientsError(Desk desk) {
    desk.refuses("NOT_FOUND", "updatePost(postId: 9, input: {title: \"Rye\"}) { title }")
        .hasPartialData("{updatePost: null}");
    desk.refuses("NOT_FOUND", "deleteCountry(code: \"much too long\") { name }");
    desk.refuses("BAD_USER_INPUT", "deletePost(postId: \"abc\") { title }");
  }

  @OnEachFront
  void aCompositeKeyNamesOneRow(Desk desk) {
    desk.write(
            """
        createSeat(input: {hall: "c", place: 1}) { guest }
        updateSeat(hall: "a", place: 2, input: {guest: "Eve"}) { guest }
        upsertSeat(input: {hall: "b", place: 2, guest: null}) { guest }
        deleteSeat(hall: "b", place: 1) { guest }""")
        .hasValues("deleteSeat.guest", "Cy");
    desk.has("SELECT * FROM seat", "a|1|Ann", "a|2|Eve", "b|2|null", "c|1|null");
  }

  @OnEachFront(Database.MARIADB)
  void aTextKeyIsFoundByItsColumnsCollation(Desk desk) {
    desk.write("upsertCountry(input: {code: \"NO\", people: 6}) { code }")
        .hasValues("upsertCountry.code", "no");
    desk.write("deleteCountry(code: \"SE\") { code }");
    desk.has("SELECT * FROM country", "no|Norway|6");
  }

  @OnEachFront
  void aSoftDeletedRowIsThereOnlyToBeRestoredOrForcedOut(Desk desk) {
    desk.write("deletePost(postId: 1) { title replies { body } }")
        .hasValues("deletePost.title", "Bread");
    desk.has("SELECT post_id FROM post WHERE deleted_at IS NOT NULL", "1", "3");
    for (String field :
        List.of(
            "deletePost(postId: 1)",
            "updatePost(postId: 1, input: {title: \"Rye\"})",
            "upsertPost(input: {postId: 1, title: \"Rye\"})",
            "restorePost(postId: 2)")) {
      desk.refuses("NOT_FOUND", field + " { title }");
    }
    desk.write(
            "restorePost(postId: 1) { deletedAt } a: forceDeletePost(postId: 2) { title } b: forceDeletePost(postId: 3) { title }")
        .hasValues("restorePost.deletedAt", "null");
    desk.has("SELECT post_id, deleted_at FROM post", "1|null");
  }

  @OnEachFront
  void aVersionStartsAtOneAndAStaleOneIsAConflict(Desk desk) {
    desk.write("createCounter(input: {counterId: 2, total: 0}) { version }")
        .hasValues("createCounter.version", 1);
    desk.write("updateCounter(counterId: 1, input: {version: 1, total: 5}) { version }")
        .hasValues("updateCounter.version", 2);
    desk.refuses(
        "CONFLICT", "updateCounter(counterId: 1, input: {version: 1, total: 6}) { version }");
    desk.refuses(
        "CONFLICT", "upsertCounter(input: {counterId: 1, version: 3, total: 6}) { version }");
    desk.violates(
        "upsertCounter(input: {counterId: 1, total: 6}) { version }",
        "{'input.version': ['is required']}");
  }

  @OnEachFront
  void aKindInASharedTableWritesOnlyItsOwnRows(Desk desk) {
    desk.write(
        "createDog(input: {name: \"Fido\"}) { name } updateCat(petId: 1, input: {lives: 8}) { name }");
    desk.has("SELECT kind, name, lives FROM pet", "Cat|Tom|8", "dog|Rex|null", "dog|Fido|null");
    desk.refuses("NOT_FOUND", "updateCat(petId: 2, input: {lives: 1}) { name }");
    desk.refuses("NOT_FOUND", "deleteDog(petId: 1) { name }");
    desk.refuses("CONFLICT", "upsertCat(input: {petId: 2, name: \"Kit\", lives: 1}) { name }");
    desk.violates(
        "createCat(input: {name: \"Tom\", lives: 1}) { name }", "{'input.name': ['is taken']}");
  }

  @OnEachFront
  void whatTheDatabaseRefusesIsToldWithoutSql(Desk desk) {
    List<Answer> answers =
        List.of(
            desk.refuses(
                "CONFLICT", "createCountry(input: {code: \"no\", name: \"Noreg\"}) { code }"),
            desk.refuses(
                "CONFLICT", "updateCountry(code: \"no\", input: {name: \"Sweden\"}) { code }"),
            desk.refuses("CONFLICT", "forceDeletePost(postId: 1) { title }"),
            desk.refuses(
                "CONFLICT",
                Desk.mutation("found(code: \"no\", fail: false)")
                    .withContext(Jdbi.class, desk.sandbox().jdbi())),
            desk.refuses(
                "VALIDATION_FAILED", "updateCountry(code: \"no\", input: {people: -1}) { code }"),
            desk.refuses(
                "VALIDATION_FAILED",
                "createCountry(input: {code: \"much too long\", name: \"Long\"}) { code }"));
    assertThat(answers)
        .allSatisfy(
            answer ->
                assertThat(answer.errors().toString())
                    .doesNotContainPattern(
                        "INSERT|UPDATE|DELETE|(?i:sql|constraint|post_id|fresnel_)"));
  }

  @OnEachFront
  void eachFieldCommitsByItselfAndSeesWhatTheOneBeforeWrote(Desk desk) {
    desk.send(
            """
        a: updatePost(postId: 1, input: {replies: {create: {body: "New"}}}) { replies { body } }
        b: updatePost(postId: 1, input: {title: "Lost", replies: {delete: [9]}}) { title }
        c: updatePost(postId: 1, input: {replies: {delete: [1]}}) { title replies { body } }""")
        .hasErrors("NOT_FOUND at b")
        .hasPartialData(
            "{a: {replies: [{body: 'Good'}, {body: 'Dry'}, {body: 'New'}]}, b: null, c: {title: 'Bread', replies: [{body: 'Dry'}, {body: 'New'}]}}");
  }
}
