package dev.fresnel.conformance.scopes;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Viewer;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Argument filters, single rows and named scopes. */
class ConstraintTest {
  @RegisterExtension static final Fixture BLOG = BlogRows.fixture();

  private static void gives(Client client, String field, Object... ids) {
    client
        .query("{ found: " + field + " { postId } }")
        .hasValues("found.postId", ids)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void eachComparisonOfNumbersMeansWhatItDoesInWhere(Client client) {
    gives(client, "find(equal: 100)", 1);
    gives(client, "find(notEqual: 100)", 2, 4, 5);
    gives(client, "find(in: [20, 250])", 2, 5);
    gives(client, "find(in: [])");
    gives(client, "find(notIn: [20, 250])", 1, 4);
    gives(client, "find(below: 100)", 2);
    gives(client, "find(atMost: 100)", 1, 2);
    gives(client, "find(above: 100)", 5);
    gives(client, "find(atLeast: 100)", 1, 5);
    gives(client, "find(within: {min: 20, max: 100})", 1, 2);
    gives(client, "find(outside: {min: 20, max: 100})", 4, 5);
  }

  @OnEachDatabase
  void eachComparisonOfTextMeansWhatItDoesInWhere(Client client) {
    gives(client, "find(like: \"%rea_\")", 1, 2);
    gives(client, "find(unlike: \"%rea_\")", 4, 5);
    gives(client, "find(has: \"ye b\")", 2);
    gives(client, "find(starts: \"Br\")", 1);
    gives(client, "find(ends: \"?\")", 4);
    gives(client, "find(called: \"BREAD\")", 1);
    gives(client, "find(mentions: \"BREAD\")", 1, 2);
  }

  @OnEachDatabase
  void negatedTextBitAndNullComparisonsMeanWhatTheyDoInWhere(Client client) {
    gives(client, "find(lacks: \"ye b\")", 1, 4, 5);
    gives(client, "find(startsOtherwise: \"Br\")", 2, 4, 5);
    gives(client, "find(endsOtherwise: \"?\")", 1, 2, 5);
    gives(client, "find(allBits: 20)", 2);
    gives(client, "find(anyBits: 4)", 1, 2);
    gives(client, "find(noBits: 4)", 4, 5);
    gives(client, "find(unseen: true)", 4);
    gives(client, "find(unseen: false)", 1, 2, 5);
    gives(client, "find(seen: true)", 1, 2, 5);
    gives(client, "find(seen: false)", 4);
  }

  @OnEachDatabase
  void theTypedModelHasTheNegatedAndBitOperators(Client client) {
    gives(client, "typed(operator: \"notBetween\")", 4, 5);
    gives(client, "typed(operator: \"allBits\")", 2);
    gives(client, "typed(operator: \"anyBits\")", 1, 2);
    gives(client, "typed(operator: \"noBits\")", 4, 5);
    gives(client, "typed(operator: \"notLike\")", 4, 5);
    gives(client, "typed(operator: \"notContains\")", 1, 4, 5);
    gives(client, "typed(operator: \"notStartsWith\")", 2, 4, 5);
    gives(client, "typed(operator: \"notEndsWith\")", 1, 2, 5);
  }

  @OnEachDatabase
  void argumentsCombineAndANullOrAbsentOneKeepsAllRows(Client client) {
    gives(client, "find(by: 1, above: 50)", 1);
    gives(client, "find(by: null, in: null)", 1, 2, 4, 5);
  }

  @OnEachDatabase
  void aSingleRowFieldRefusesSeveralMatches(Client client) {
    gives(client, "onlyPost(writerId: 2)", 4);
    client.query("{ onlyPost(writerId: 9) { postId } }").hasData("{onlyPost: null}");
    client.query("{ onlyPost(writerId: 1) { postId } }").hasErrors("CONFLICT at onlyPost");
  }

  @OnEachDatabase
  void aRequiredRowThatIsMissingIsNotFound(Client client) {
    client
        .query("{ postByTitle(title: \"Cake\") { postId } }")
        .hasErrors("NOT_FOUND at postByTitle");
  }

  @OnEachDatabase
  void firstTakesOneMatchInItsOrder(Client client) {
    client
        .query("{ topPost(writerId: 1) { title } }")
        .hasData("{topPost: {title: 'Bread'}}")
        .readAtMost(1);
  }

  @OnEachDatabase
  void aClientsFilterCannotWidenAScope(Client client) {
    client
        .query(
            "{ hits(where: {anyOf: [{postId: {equal: 1}}, {postId: {equal: 2}}]}) { data { postId }"
                + " paginatorInfo { total } } }")
        .has("hits", "{data: [{postId: '1'}], paginatorInfo: {total: 1}}");
  }

  @OnEachDatabase
  void scopesTakeArgumentsAndTheViewer(Client client) {
    gives(client, "hitsBy(name: \"Ann\")", 1);
    gives(client.as(Viewer.of("1")), "myPosts", 1, 2);
    gives(client.as(Viewer.of("not a number")), "myPosts");
    gives(client, "myPosts");
  }

  @OnEachDatabase
  void aScopeOnAParameterAppliesWhenItIsSent(Client client) {
    gives(client, "browse", 1, 2, 4, 5);
    gives(client, "browse(writer: \"Ann\", popular: false)", 1, 2);
    gives(client, "browse(popular: true)", 1, 5);
  }

  @OnEachDatabase
  void rawSqlBindsItsValuesAndKeepsItsOrToItself(Client client) {
    gives(client, "browse(hundreds: [0, 2, 9])", 2, 4, 5);
    gives(client, "browse(hundreds: [0, 2], writer: \"Ann\")", 2);
  }

  @OnEachDatabase
  void scopesNarrowRelationsAndAggregates(Client client) {
    client
        .query("{ writers { hits { postId } hitCount } stars { name } }")
        .hasValues("writers.hits.postId", 1)
        .hasValues("writers.hitCount", 1, 0, 0)
        .hasValues("stars.name", "Ann")
        .tookAtMost(4);
  }

  @OnEachDatabase
  void anOrderOnATypeHoldsForEachListOfIt(Client client) {
    client
        .query("{ topics { name } writer(writerId: 1) { topics { name } } }")
        .hasValues("topics.name", "grain", "fire", "baking")
        .hasValues("writer.topics.name", "grain", "baking");
  }
}
