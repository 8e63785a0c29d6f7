package dev.fresnel.conformance.access.owners;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class RowRuleTest {
  @RegisterExtension
  static final Fixture VAULT =
      Fixture.of(
          VaultSchema::create,
          """
          CREATE TABLE letter (letter_id INT PRIMARY KEY, owner_id VARCHAR(10), text VARCHAR(10) NOT NULL);
          CREATE TABLE locker (locker_id INT PRIMARY KEY, owner_id INT NOT NULL);
          CREATE TABLE stamp (stamp_id INT PRIMARY KEY, letter_id INT NOT NULL, folder_id INT NOT NULL);
          CREATE TABLE folder (folder_id INT PRIMARY KEY, tenant VARCHAR(10) NOT NULL);
          CREATE TABLE item (item_id INT PRIMARY KEY, kind VARCHAR(10) NOT NULL, owner_id VARCHAR(10));
          INSERT INTO letter VALUES (1, 'ann', 'dear'), (2, 'ann', 'again'), (3, 'bo', 'yours'),
            (4, NULL, 'lost');
          INSERT INTO locker VALUES (1, 7), (2, 0);
          INSERT INTO stamp VALUES (1, 1, 1), (2, 3, 2);
          INSERT INTO folder VALUES (1, 'north'), (2, 'south');
          INSERT INTO item VALUES (1, 'Poster', NULL), (2, 'Diary', 'ann'), (3, 'Diary', 'bo');
          """);

  private static final Viewer ANN = Viewer.of("ann");
  private static final String LETTERS = "{ letters { data { letterId } paginatorInfo { total } } }";

  private static Request inTenant(String tenant, String query) {
    return Request.of(query)
        .withViewer(ANN)
        .withContext(Vault.Tenant.class, new Vault.Tenant(tenant));
  }

  @OnEachDatabase
  void anOwnerReachesTheirRowsAndAnExceptedRoleAll(Client client) {
    client
        .as(ANN)
        .query(LETTERS)
        .hasValues("letters.data.letterId", 1, 2)
        .has("letters.paginatorInfo.total", "2")
        .tookAtMost(2)
        .readAtMost(3);
    client
        .as(Viewer.of("x", "ADMIN"))
        .query(LETTERS)
        .hasValues("letters.data.letterId", 1, 2, 3, 4);
  }

  @OnEachDatabase
  void anonymousOwnsNothingNotEvenRowsWithoutAnOwner(Client client) {
    client.query(LETTERS).hasData("{letters: {data: [], paginatorInfo: {total: 0}}}");
    client.query("{ lockers { lockerId } }").hasData("{lockers: []}");
  }

  @OnEachDatabase
  void anIdMustMatchExactlyWhateverTheCollation(Client client) {
    for (String id : List.of("ANN", "ann ", "änn", "a%", "", "' OR ''='")) {
      client.as(Viewer.of(id)).query(LETTERS).hasValues("letters.data.letterId");
    }
    client.as(Viewer.of("7")).query("{ lockers { lockerId } }").hasValues("lockers.lockerId", 1);
    for (String id : List.of("7x", "07", "+7", "7.0", "ann", "4294967303")) {
      client.as(Viewer.of(id)).query("{ lockers { lockerId } }").hasValues("lockers.lockerId");
    }
  }

  @OnEachDatabase
  void noOrWidensARule(Client client) {
    client
        .as(ANN)
        .query(
            "{ letters(where: {anyOf: [{text: {equal: \"yours\"}}, {not: {ownerId: {equal:"
                + " \"ann\"}}}]}) { data { letterId } } anyLetter { letterId } }")
        .hasValues("letters.data.letterId")
        .hasValues("anyLetter.letterId", 1, 2);
  }

  @OnEachDatabase
  void aHiddenRowLooksLikeAMissingOne(Client client) {
    client
        .as(ANN)
        .query("{ hidden: letter(letterId: 3) { text } missing: letter(letterId: 9) { text } }")
        .hasData("{hidden: null, missing: null}");
    client
        .as(ANN)
        .query("{ stamp(stampId: 2) { letter { text } } }")
        .hasPartialData("{stamp: null}")
        .hasErrors("NOT_FOUND at stamp.letter");
  }

  @OnEachDatabase
  void rulesHoldInWithPathsAndScopes(Client client) {
    client
        .as(ANN)
        .query("{ stamps { preview } usedStamps { stampId } }")
        .hasValues("stamps.preview", "dear", null)
        .hasValues("usedStamps.stampId", 1)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void theRuleOfOneKindInATableSparesTheOthers(Client client) {
    client
        .as(ANN)
        .query("{ items { data { itemId } paginatorInfo { total } } }")
        .hasValues("items.data.itemId", 1, 2)
        .has("items.paginatorInfo.total", "2")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aRuleReadsEachRequestsContext(Client client) {
    client.query(inTenant("north", "{ folders { folderId } }")).hasValues("folders.folderId", 1);
    client.query(inTenant("south", "{ folders { folderId } }")).hasValues("folders.folderId", 2);
  }

  @OnEachDatabase(Database.H2)
  void aRuleThatThrowsReturnsNullOrLacksItsContextDenies(Client client) {
    String query = "{ folders { folderId } }";
    for (Request request :
        List.of(inTenant("", query), inTenant("none", query), Request.of(query).withViewer(ANN))) {
      Answer answer =
          client
              .query(request)
              .hasPartialData("{folders: null}")
              .hasErrors("FORBIDDEN at folders")
              .tookAtMost(0);
      assertThat(answer.json()).contains("errorId").doesNotContain("hunter2");
    }
    client
        .query(inTenant("", "{ stamps(where: {folder: {notExists: true}}) { stampId } }"))
        .hasErrors("FORBIDDEN at stamps");
    client
        .query(inTenant("", "{ fetchedFolders { folderId } }"))
        .hasErrors("FORBIDDEN at fetchedFolders");
  }

  @OnEachDatabase
  void recordsFromTheUsersCodeAreScreenedToo(Client client) {
    client
        .query(
            inTenant(
                "south",
                "{ fetched { text } envelopes { letter { text } } fetchedFolders { folderId }"
                    + " fetchedItems { itemId } }"))
        .hasData(
            """
            {fetched: [{text: 'dear'}], envelopes: [{letter: {text: 'dear'}}, {letter: null}],
             fetchedFolders: [{folderId: '2'}], fetchedItems: [{itemId: '1'}, {itemId: '2'}]}
            """)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void aReturnedListIsScreenedBeforeItIsPaged(Client client) {
    client
        .as(Viewer.of("bo"))
        .query("{ fetchedPages(first: 1) { data { text } paginatorInfo { total } } }")
        .hasData("{fetchedPages: {data: [{text: 'yours'}], paginatorInfo: {total: 1}}}");
  }

  @OnEachDatabase
  void viewersOnManyThreadsNeverGetEachOthersRows(Client client) {
    Map<String, String> expected = Map.of("ann", "dear", "bo", "yours");
    Request request = Request.of("{ letters(first: 1) { data { text } } }");
    IntStream.range(0, 200)
        .parallel()
        .mapToObj(i -> i % 2 == 0 ? "ann" : "bo")
        .forEach(
            id ->
                assertThat(
                        Jsons.tree(client.api().execute(request.withViewer(Viewer.of(id))).json())
                            .at("/data/letters/data/0/text")
                            .asString())
                    .isEqualTo(expected.get(id)));
  }
}
