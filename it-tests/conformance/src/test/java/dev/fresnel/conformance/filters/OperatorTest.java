package dev.fresnel.conformance.filters;

import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class OperatorTest {
  @RegisterExtension
  static final Fixture SHOP =
      Fixture.of(
          ShopSchema::create,
          """
          CREATE TABLE item (
            item_id INT PRIMARY KEY, name VARCHAR(40), stock INT, flags INT NOT NULL, mask BIGINT NOT NULL,
            sale BOOLEAN, size VARCHAR(10) NOT NULL);
          INSERT INTO item VALUES
            (1, 'lamp', 0, 1, 0, TRUE, 'SMALL'),
            (2, '100% wool', 5, 3, 4294967296, FALSE, 'LARGE'),
            (3, 'a_b', 10, 6, 4294967297, NULL, 'SMALL'),
            (4, 'a\\b', -3, 0, -1, TRUE, 'SMALL'),
            (5, NULL, NULL, -2, 0, NULL, 'LARGE'),
            (6, 'Étagère', 5, 7, 0, FALSE, 'LARGE'),
            (7, 'it''s [a*b?]!', 7, 0, 0, FALSE, 'SMALL'),
            (8, '', 8, 0, 0, FALSE, 'SMALL');
          """);

  /** The filter keeps these items, and its {@code not} keeps all the others. */
  private static void keeps(Client client, String where, Integer... ids) {
    Object[] others =
        IntStream.rangeClosed(1, 8).boxed().filter(id -> !List.of(ids).contains(id)).toArray();
    client
        .query(
            "{ yes: items(where: %s) { itemId } no: items(where: {not: %s}) { itemId } }"
                .formatted(where, where))
        .hasValues("yes.itemId", (Object[]) ids)
        .hasValues("no.itemId", others)
        .tookAtMost(2);
  }

  /** As {@link #keeps}, and the operator's {@code not…} form is its complement. */
  private static void splits(Client client, String field, String operator, Integer... ids) {
    String negated = "not" + Character.toUpperCase(operator.charAt(0)) + operator.substring(1);
    keeps(client, "{%s: {%s}}".formatted(field, operator), ids);
    keeps(client, "{not: {%s: {%s}}}".formatted(field, negated), ids);
  }

  @OnEachDatabase
  void equalityAndItsComplementCoverNullRows(Client client) {
    splits(client, "stock", "equal: 5", 2, 6);
    splits(client, "name", "equal: \"\"", 8);
    splits(client, "sale", "equal: true", 1, 4);
    splits(client, "sale", "equal: false", 2, 6, 7, 8);
    splits(client, "stock", "in: [0, 10, 10, 99]", 1, 3);
    splits(client, "name", "in: [\"lamp\", \"a\\\\b\", \"NULL\", \"{a,b}\"]", 1, 4);
    keeps(client, "{size: {in: [LARGE]}}", 2, 5, 6);
  }

  @OnEachDatabase
  void rangesIncludeWhatTheyName(Client client) {
    keeps(client, "{stock: {lessThan: 5}}", 1, 4);
    keeps(client, "{stock: {lessThanOrEqual: 5}}", 1, 2, 4, 6);
    keeps(client, "{stock: {greaterThan: 8}}", 3);
    keeps(client, "{stock: {greaterThanOrEqual: 8}}", 3, 8);
    splits(client, "stock", "between: {min: 0, max: 7}", 1, 2, 6, 7);
    splits(client, "stock", "between: {min: 7, max: 0}");
    keeps(client, "{itemId: {greaterThan: 6}}", 7, 8);
  }

  @OnEachDatabase
  void nullIsAskedForByName(Client client) {
    keeps(client, "{name: {isNull: yes}}", 5);
    keeps(client, "{sale: {isNotNull: yes}}", 1, 2, 4, 6, 7, 8);
  }

  @OnEachDatabase
  void onlyLikeHasWildcards(Client client) {
    splits(client, "name", "contains: \"%\"", 2);
    splits(client, "name", "contains: \"_\"", 3);
    splits(client, "name", "contains: \"\\\\\"", 4);
    splits(client, "name", "contains: \"!\"", 7);
    splits(client, "name", "contains: \"[a*b?]\"", 7);
    splits(client, "name", "contains: \"\"", 1, 2, 3, 4, 6, 7, 8);
    splits(client, "name", "startsWith: \"a_\"", 3);
    splits(client, "name", "endsWith: \"\\\\b\"", 4);
    keeps(client, "{name: {containsIgnoreCase: \"A_B\"}}", 3);
    keeps(client, "{name: {equalIgnoreCase: \"%\"}}");
  }

  @OnEachDatabase
  void likeHasTwoWildcardsAndABackslashEscapes(Client client) {
    splits(client, "name", "like: \"a_b\"", 3, 4);
    splits(client, "name", "like: \"a\\\\_b\"", 3);
    splits(client, "name", "like: \"a\\\\\\\\b\"", 4);
    splits(client, "name", "like: \"%\\\\%%\"", 2);
    splits(client, "name", "like: \"%*b?]!\"", 7);
    splits(client, "name", "like: \"_tag_re\"", 6);
  }

  @OnEachDatabase
  void aPatternThatEndsInABackslashIsNoServerError(Client client) {
    assertThat(client.query("{ items(where: {name: {like: \"a\\\\\"}}) { itemId } }").json())
        .doesNotContain("INTERNAL_SERVER_ERROR");
  }

  @OnEachDatabase
  void ignoreCaseOperatorsIgnoreCaseEverywhere(Client client) {
    keeps(client, "{name: {equalIgnoreCase: \"LaMP\"}}", 1);
    keeps(client, "{name: {containsIgnoreCase: \"WOOL\"}}", 2);
  }

  @OnEachDatabase
  void ignoreCaseOperatorsKnowLettersBeyondAscii(Client client) {
    keeps(client, "{name: {equalIgnoreCase: \"étagÈre\"}}", 6);
    keeps(client, "{name: {containsIgnoreCase: \"GÈR\"}}", 6);
  }

  @OnEachDatabase
  void otherOperatorsFollowTheColumnsCollation(Client client, Database database) {
    Integer[] found = database.isMySqlFamily() ? new Integer[] {1} : new Integer[0];
    for (String operator : List.of("equal", "like", "contains", "startsWith", "endsWith")) {
      splits(client, "name", operator + ": \"LAMP\"", found);
    }
  }

  @OnEachDatabase
  void bitsAreTestedInIntsAndLongs(Client client) {
    keeps(client, "{flags: {allBits: 6}}", 3, 5, 6);
    keeps(client, "{flags: {anyBits: 5}}", 1, 2, 3, 5, 6);
    keeps(client, "{flags: {noBits: 3}}", 4, 7, 8);
    keeps(client, "{flags: {allBits: -2}}", 5);
    keeps(client, "{stock: {anyBits: 1}}", 2, 4, 6, 7);
    keeps(client, "{mask: {allBits: \"4294967297\"}}", 3, 4);
  }

  @OnEachDatabase
  void emptyListsAndObjectsHaveTheirLogicalMeaning(Client client) {
    splits(client, "stock", "in: []");
    keeps(client, "{anyOf: []}");
    for (String all : List.of("{}", "{allOf: []}", "{stock: {}}", "{anyOf: [{}]}")) {
      keeps(client, all, 1, 2, 3, 4, 5, 6, 7, 8);
    }
  }

  @OnEachDatabase
  void theEntriesOfAnObjectAreAllRequired(Client client) {
    keeps(client, "{stock: {greaterThan: 0, lessThan: 8}, size: {equal: LARGE}}", 2, 6);
  }

  @OnEachDatabase
  void anOrInsideAnAndKeepsItsBrackets(Client client) {
    keeps(
        client,
        "{size: {equal: LARGE}, anyOf: [{stock: {equal: 5}}, {sale: {equal: true}}]}",
        2,
        6);
    keeps(
        client,
        "{allOf: [{anyOf: [{stock: {equal: 0}}, {stock: {isNull: yes}}]}, {not: {sale: {equal:"
            + " true}}}]}",
        5);
  }

  @OnEachDatabase
  void theUsersOwnOperatorHasAComplementToo(Client client) {
    keeps(client, "{name: {longerThan: 4}}", 2, 6, 7);
  }

  @OnEachDatabase
  void aNullOperandIsAnErrorThatNamesIsNull(Client client) {
    client
        .query("{ items(where: {name: {equal: null}}) { itemId } }")
        .hasError("BAD_USER_INPUT")
        .hasMessage("isNull")
        .tookAtMost(0);
    client
        .query("query($n: Int) { items(where: {stock: {lessThan: $n}}) { itemId } }", "{n: null}")
        .hasError("BAD_USER_INPUT")
        .hasMessage("isNull");
  }

  @OnEachDatabase
  void anOperatorWhoseVariableWasNotSentIsNoConstraint(Client client) {
    String query =
        "query($n: Int) { items(where: {stock: {equal: $n}, size: {equal: LARGE}}) { itemId } }";

    client.query(query).hasValues("items.itemId", 2, 5, 6);
    client.query(query, "{n: 5}").hasValues("items.itemId", 2, 6);
  }

  @OnEachDatabase
  void aClientsTextNeverBecomesSql(Client client) {
    for (String operator : List.of("equal", "in", "like", "contains", "equalIgnoreCase")) {
      Answer answer =
          client
              .query("{ items(where: {name: {" + operator + ": \"zz' OR '1'='1\"}}) { itemId } }")
              .hasData("{items: []}");

      assertThat(answer.sql()).doesNotContainIgnoringCase("zz");
    }
    splits(client, "name", "startsWith: \"it's\"", 7);
  }

  @OnEachDatabase(POSTGRES)
  void textThatTheDatabaseCannotHoldIsTheClientsError(Client client) {
    client
        .query("{ items(where: {name: {equal: \"a\\u0000\"}}) { itemId } }")
        .hasError("BAD_USER_INPUT");
  }
}
