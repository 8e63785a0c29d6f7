package dev.fresnel.conformance.polymorphism.staff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.Locale;
import org.junit.jupiter.api.extension.RegisterExtension;

class SingleTableTest {
  @RegisterExtension
  static final Fixture RESTAURANT =
      Fixture.of(
          RestaurantSchema::create,
          """
          CREATE TABLE branch (branch_id INT PRIMARY KEY, city VARCHAR(20) NOT NULL);
          CREATE TABLE staff (staff_id INT PRIMARY KEY, kind VARCHAR(10) NOT NULL,
            name VARCHAR(20) NOT NULL, branch_id INT NOT NULL, mentor_id INT,
            station VARCHAR(20), section INT);
          CREATE TABLE shift (shift_id INT PRIMARY KEY, staff_id INT NOT NULL, hours INT NOT NULL);
          INSERT INTO branch VALUES (1, 'Oslo'), (2, 'Lima'), (3, 'Bern');
          INSERT INTO staff VALUES
            (1, 'Chef', 'Fay', 1, NULL, 'grill', NULL), (2, 'Waiter', 'Eli', 1, 3, NULL, 4),
            (3, 'Host', 'Dov', 1, NULL, 'bar', 2), (4, 'kp', 'Cas', 2, 1, NULL, NULL),
            (5, 'Chef', 'Bea', 2, 1, 'pastry', NULL), (6, 'Waiter', 'Abe', 2, 2, NULL, 1);
          INSERT INTO shift VALUES (1, 1, 8), (2, 1, 6), (3, 3, 9), (4, 4, 4);
          """);

  @OnEachDatabase
  void theDiscriminatorGivesEachRowItsTypeInOneStatement(Client client) {
    client
        .query("{ staff { __typename name ... on Cook { station } ... on Server { section } } }")
        .hasData(
            """
            {staff: [
              {__typename: 'Chef', name: 'Fay', station: 'grill'},
              {__typename: 'Waiter', name: 'Eli', section: 4},
              {__typename: 'Host', name: 'Dov', station: 'bar', section: 2},
              {__typename: 'Porter', name: 'Cas'},
              {__typename: 'Chef', name: 'Bea', station: 'pastry'},
              {__typename: 'Waiter', name: 'Abe', section: 1}]}
            """)
        .tookAtMost(1);
  }

  @OnEachDatabase
  void onlyTheSelectedColumnsOfTheKindsAreRead(Client client) {
    assertThat(
            client
                .query("{ staff { ... on Chef { station } } }")
                .hasNoErrors()
                .sql()
                .toLowerCase(Locale.ROOT))
        .contains("station")
        .doesNotContain("section", "mentor_id");
  }

  @OnEachDatabase
  void oneKindIsListedUnderBothOfItsRoles(Client client) {
    client
        .query(
            "{ cooks(order: [{station: asc}]) { data { name } paginatorInfo { total } }"
                + " servers(order: [{section: desc}]) { name } }")
        .hasValues("cooks.data.name", "Dov", "Fay", "Bea")
        .has("cooks.paginatorInfo.total", "3")
        .hasValues("servers.name", "Eli", "Dov", "Abe")
        .tookAtMost(3);
    client
        .query("{ servers(where: {section: {lessThan: 3}}) { name ... on Cook { station } } }")
        .hasData("{servers: [{name: 'Dov', station: 'bar'}, {name: 'Abe'}]}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aKindDoesNotFindTheRowsOfAnother(Client client) {
    client
        .query(
            "{ a: chef(staffId: 1) { name } b: chef(staffId: 3) { name } employee(staffId: 3) {"
                + " __typename } }")
        .hasData("{a: {name: 'Fay'}, b: null, employee: {__typename: 'Host'}}");
    client
        .query("{ shifts { chef { name } staff { name } } }")
        .hasValues("shifts.chef.name", "Fay", "Fay", null, null)
        .hasValues("shifts.staff.name", "Fay", "Fay", "Dov", "Cas")
        .tookAtMost(3);
    client
        .query("{ shifts(where: {chef: {notExists: true}}) { shiftId } }")
        .hasValues("shifts.shiftId", 3, 4);
  }

  @OnEachDatabase
  void anInheritedRelationIsOneStatementForAllKinds(Client client) {
    client
        .query("{ staff { branch { city } mentor { name } shifts { hours } shiftCount } }")
        .hasValues("staff.branch.city", "Oslo", "Oslo", "Oslo", "Lima", "Lima", "Lima")
        .hasValues("staff.mentor.name", null, "Dov", null, "Fay", "Fay", "Eli")
        .hasValues("staff.shifts.hours", 8, 6, 9, 4)
        .hasValues("staff.shiftCount", 2, 0, 1, 1, 0, 0)
        .tookAtMost(5);
  }

  @OnEachDatabase
  void anImplementerHasTheRelationsAndMethodsOfItsInterface(Client client) {
    client
        .query("{ chef(staffId: 1) { badge trainees { __typename badge } } }")
        .hasData(
            "{chef: {badge: 'Fay #1', trainees: [{__typename: 'Porter', badge: 'Cas #4'},"
                + " {__typename: 'Chef', badge: 'Bea #5'}]}}")
        .tookAtMost(2);
  }

  @OnEachDatabase
  void oneResponseKeyMayMeanAnotherSelectionForEachKind(Client client) {
    client
        .query(
            """
            { staff(where: {staffId: {in: [2, 4, 5]}}) {
                ... on Chef { mentor { name } }
                ... on Waiter { mentor { shiftCount } }
                ... on Porter { mentor { branch { city } } } } }
            """)
        .hasData(
            "{staff: [{mentor: {shiftCount: 1}}, {mentor: {branch: {city: 'Oslo'}}}, {mentor:"
                + " {name: 'Fay'}}]}");
  }

  @OnEachDatabase
  void theListIsFilteredAndSortedThroughInheritedRelations(Client client) {
    client
        .query(
            "{ staff(where: {mentor: {where: {name: {equal: \"Fay\"}}}}, order: [{name: asc}]) {"
                + " name } }")
        .hasValues("staff.name", "Bea", "Cas")
        .tookAtMost(1);
    client
        .query("{ staff(order: [{branch: {city: asc}}, {shiftCount: desc}]) { name } }")
        .hasValues("staff.name", "Cas", "Bea", "Abe", "Fay", "Dov", "Eli")
        .tookAtMost(1);
    client
        .query("{ headcount(where: {trainees: {count: {greaterThan: 0}}}) }")
        .hasData("{headcount: 3}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void eachParentGetsItsOwnMixedPage(Client client) {
    client
        .query(
            "{ branches { staff(first: 2, order: [{name: asc}]) { data { name } paginatorInfo {"
                + " total } } } }")
        .hasValues("branches.staff.data.name", "Dov", "Eli", "Abe", "Bea")
        .hasValues("branches.staff.paginatorInfo.total", 3, 3, 0)
        .tookAtMost(3);
  }

  @OnEachDatabase
  void aRelationToSomeKindsCountsAndFiltersOnlyThose(Client client) {
    client
        .query("{ branches { headcount chefCount chefs { name } cooks { name } } }")
        .hasValues("branches.headcount", 3, 3, 0)
        .hasValues("branches.chefCount", 1, 1, 0)
        .hasValues("branches.chefs.name", "Fay", "Bea")
        .hasValues("branches.cooks.name", "Fay", "Dov", "Bea")
        .tookAtMost(5);
    client
        .query("{ branches(where: {cooks: {count: {equal: 2}}}) { city } }")
        .hasValues("branches.city", "Oslo")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aCursorContinuesAcrossKinds(Client client) {
    String page =
        "query($after: String) { roster(first: 4, after: $after, order: [{name: asc}]) { nodes {"
            + " name } pageInfo { endCursor hasNextPage } } }";
    Answer first = client.query(page).hasValues("roster.nodes.name", "Abe", "Bea", "Cas", "Dov");
    client
        .query(page, "{after: " + first.at("roster.pageInfo.endCursor") + "}")
        .hasValues("roster.nodes.name", "Eli", "Fay")
        .has("roster.pageInfo.hasNextPage", "false")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aRowOfAnUnknownKindIsInNoListAndNoCount(Database database) {
    Client client = RESTAURANT.fresh(database);
    client.sandbox().run("INSERT INTO staff VALUES (7, 'Sommelier', 'Gil', 3, NULL, NULL, NULL);");
    client
        .query("{ headcount staff { staffId } branches { headcount } }")
        .has("headcount", "6")
        .hasValues("staff.staffId", 1, 2, 3, 4, 5, 6)
        .hasValues("branches.headcount", 3, 3, 0);
  }
}
