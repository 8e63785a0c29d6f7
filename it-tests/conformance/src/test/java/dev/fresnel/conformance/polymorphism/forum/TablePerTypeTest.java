package dev.fresnel.conformance.polymorphism.forum;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLUnionType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TablePerTypeTest {
  @RegisterExtension
  static final Fixture FORUM =
      Fixture.of(
          ForumSchema::create,
          Forum.TABLES
              + """
              INSERT INTO board VALUES (1, 'tea'), (2, 'bikes'), (3, 'maps');
              INSERT INTO member VALUES (1, 'mia', '2020-01-01', 10), (2, 'max', NULL, 3);
              INSERT INTO moderator VALUES (1, 'oli', '2019-05-05', 1, TRUE), (2, 'ona', '2021-07-07', 2, FALSE);
              INSERT INTO administrator VALUES
                (1, 'ada', '2018-03-03', 2, 12.25, '00000000-0000-4000-8000-00000000000a');
              INSERT INTO bot VALUES ('1', 'nag', NULL), ('x', 'zed', NULL);
              """);

  @Test
  void theSchemaSaysWhoImplementsWhat() {
    assertThat(ForumSchema.sdl())
        .contains("interface Official implements Account")
        .containsPattern("type Admin implements (Account & Official|Official & Account)");
    GraphQLUnionType actor = FORUM.on(Database.H2).api().graphQLSchema().getTypeAs("Actor");
    assertThat(actor.getTypes())
        .extracting(GraphQLNamedType::getName)
        .containsExactlyInAnyOrder("Member", "Moderator", "Admin", "Bot");
  }

  @OnEachDatabase
  void rowsOfOneKeyAndDifferentTypesStayApartInOneStatement(Client client) {
    client
        .query(
            "{ accounts { handle ... on Member { karma } ... on Moderator { onDuty } ... on Admin {"
                + " budget token } } }")
        .hasData(
            """
            {accounts: [
              {handle: 'ada', budget: '12.25', token: '00000000-0000-4000-8000-00000000000a'},
              {handle: 'mia', karma: 10}, {handle: 'oli', onDuty: true},
              {handle: 'max', karma: 3}, {handle: 'ona', onDuty: false}]}
            """)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void fragmentsOnEitherInterfaceApplyInsideTheUnion(Client client) {
    client
        .query(
            """
            { actors(order: [{handle: asc}], where: {handle: {notStartsWith: "m"}}) {
                ... on Account { handle ... on Official { board { topic } } }
                ... on Bot { code lastRun } } }
            """)
        .hasData(
            """
            {actors: [{handle: 'ada', board: {topic: 'bikes'}}, {code: '1', lastRun: null},
              {handle: 'oli', board: {topic: 'tea'}}, {handle: 'ona', board: {topic: 'bikes'}},
              {code: 'x', lastRun: null}]}
            """)
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aUnionWithKeysOfDifferentKindsIsOrderedByTypeAndPagedByCursor(Client client) {
    String page =
        "query($after: String) { actorFeed(first: 2, after: $after) { nodes { ... on Account {"
            + " handle } ... on Bot { handle } } pageInfo { endCursor } } }";
    List<String> seen = new ArrayList<>();
    String after = "null";
    for (int i = 0; i < 4; i++) {
      Answer answer = client.query(page, "{after: " + after + "}").hasNoErrors().tookAtMost(1);
      seen.addAll(answer.values("actorFeed.nodes.handle"));
      after = answer.at("actorFeed.pageInfo.endCursor").toString();
    }
    assertThat(seen).containsExactly("ada", "nag", "zed", "mia", "max", "oli", "ona");
  }

  @OnEachDatabase(Database.H2)
  void aFieldThatNotEveryTypeHasIsInNoFilterOrSort(Client client) {
    client
        .query("{ actors(where: {joined: {isNull: yes}}) { __typename } }")
        .wasRefused("BAD_USER_INPUT");
    client.query("{ accounts(order: [{karma: asc}]) { handle } }").wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase
  void aSharedFieldMayHaveAnotherColumnInEachTable(Client client) {
    client
        .query(
            "{ a: account(handle: \"ona\") { __typename } b: account(handle: \"nag\") { __typename"
                + " } }")
        .hasData("{a: {__typename: 'Moderator'}, b: null}")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void aMixedListIsFilteredAndSortedThroughARelationOfItsInterface(Client client) {
    client
        .query("{ officials(where: {board: {where: {topic: {equal: \"bikes\"}}}}) { handle } }")
        .hasValues("officials.handle", "ada", "ona")
        .tookAtMost(1);
    client
        .query("{ officials(order: [{board: {topic: desc}}, {joined: desc}]) { handle } }")
        .hasValues("officials.handle", "oli", "ona", "ada")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aRelationToAnInterfaceIsPagedPerParentAcrossTables(Client client) {
    client
        .query(
            "{ boards { officials(first: 1, order: [{handle: desc}]) { nodes { handle } totalCount"
                + " pageInfo { hasNextPage } } } }")
        .hasValues("boards.officials.nodes.handle", "oli", "ona")
        .hasValues("boards.officials.totalCount", 1, 2, 0)
        .hasValues("boards.officials.pageInfo.hasNextPage", false, true, false)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aggregatesAndFirstOfManySpanTheTables(Client client) {
    client
        .query("{ boards { senior { handle } officialCount lastAppointment } }")
        .hasValues("boards.senior.handle", "oli", "ada", null)
        .hasValues("boards.officialCount", 1, 2, 0)
        .hasValues("boards.lastAppointment", "2019-05-05", "2021-07-07", null)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void aParentIsFilteredAndSortedByItsMixedRelation(Client client) {
    client
        .query(
            """
            { two: boards(where: {officials: {count: {equal: 2}}}) { topic }
              none: boards(where: {officials: {notExists: true}}) { topic }
              named: boards(where: {officials: {where: {handle: {in: ["ada", "oli"]}}}}) { topic }
              byCount: boards(order: [{officialCount: desc}]) { topic }
              byLeast: boards(order: [{officials: {handle: asc}}]) { topic }
              byLast: boards(order: [{lastAppointment: desc}]) { topic } }
            """)
        .hasValues("two.topic", "bikes")
        .hasValues("none.topic", "maps")
        .hasValues("named.topic", "tea", "bikes")
        .hasValues("byCount.topic", "bikes", "tea", "maps")
        .hasValues("byLeast.topic", "bikes", "tea", "maps")
        .hasValues("byLast.topic", "maps", "bikes", "tea")
        .tookAtMost(6);
  }
}
