package dev.fresnel.conformance.access.guards;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Viewer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class GuardTest {
  @RegisterExtension static final Fixture FIRM = Fixture.of(FirmSchema::create, Firm.ROWS);

  private static final Viewer CLERK = Viewer.of("2", "hr", "CLERK");
  private static final Viewer CHIEF = Viewer.of("1", "HR", "LEGAL", "BUYER");

  @OnEachDatabase
  void aFieldNeedsOneOfItsRolesAndNoPlanRemembersAViewer(Client client) {
    String query = "{ employees { name salary } }";
    client
        .as(Viewer.of("9", "ADMIN"))
        .query(query)
        .hasValues("employees.salary", 90, null)
        .tookAtMost(1);
    client
        .as(CLERK)
        .query(query)
        .hasPartialData("{employees: [{name: 'Ann', salary: null}, {name: 'Bo', salary: null}]}")
        .hasErrors("FORBIDDEN at employees.0.salary", "FORBIDDEN at employees.1.salary");
    client
        .query(query)
        .hasErrors(
            "UNAUTHENTICATED at employees.0.salary", "UNAUTHENTICATED at employees.1.salary");
    client.as(CHIEF).query(query).hasValues("employees.salary", 90, null);
  }

  @OnEachDatabase
  void orNullDeniesWithoutAnError(Client client) {
    client.query("{ employees { phone } }").hasValues("employees.phone", null, null);
    client
        .as(CLERK)
        .query("{ employees { phone } }")
        .hasValues("employees.phone", "phone555", "phone111");
    client
        .query("{ employees(where: {phone: {startsWith: \"phone5\"}}) { name } }")
        .hasErrors("UNAUTHENTICATED at employees")
        .tookAtMost(0);
  }

  @OnEachDatabase
  void filteringSortingAndAggregatingNeedTheRightToRead(Client client) {
    for (String field :
        List.of(
            "employees(where: {salary: {greaterThan: 50}}) { name }",
            "employees(where: {not: {anyOf: [{allOf: [{salary: {isNull: yes}}]}]}}) { name }",
            "employees(order: [{nullsFirst: {salary: desc}}]) { name }",
            "earning(salary: 90) { name }",
            "topSalary",
            "contracts { title }",
            "contractCount",
            "paperCount",
            "papers(where: {title: {startsWith: \"m\"}}) { __typename }",
            "papers(order: [{title: asc}]) { __typename }",
            "assets(where: {worth: {greaterThan: 100}}) { __typename }",
            "assets(order: [{worth: asc}]) { __typename }",
            "clips(where: {paper: {where: {title: {startsWith: \"m\"}}}}) { clipId }",
            "clips(order: [{paper: {title: asc}}]) { clipId }",
            "teams(where: {employees: {where: {salary: {equal: 90}}}}) { name }",
            "teams(where: {payroll: {greaterThan: 1}}) { name }",
            "teams(where: {contracts: {exists: true}}) { name }",
            "teams(where: {contractCount: {equal: 1}}) { name }",
            "teams(where: {reviewed: {count: {equal: 2}}}) { name }",
            "teams(where: {signers: {exists: true}}) { name }",
            "teams(order: [{payroll: asc}]) { name }",
            "teams(order: [{reviewedCount: asc}]) { name }",
            "teams(order: [{lead: {salary: asc}}]) { name }")) {
      String query = "{ it: " + field + " }";
      client.as(CHIEF).query(query).hasNoErrors().tookAtMost(1);
      client
          .as(CLERK)
          .query(query)
          .hasErrors("FORBIDDEN at it")
          .hasPartialData("{it: null}")
          .tookAtMost(0);
    }
  }

  @OnEachDatabase
  void soDoRelationsAndTheirAggregates(Client client) {
    for (String field :
        List.of(
            "payroll",
            "contractCount",
            "reviewedCount",
            "contracts { title }",
            "reviewed { name }",
            "signers { name }",
            "headcount(where: {salary: {equal: 90}})")) {
      String query = "{ teams { it: " + field + " } }";
      client.as(CHIEF).query(query).hasNoErrors().tookAtMost(2);
      client
          .as(CLERK)
          .query(query)
          .hasErrors("FORBIDDEN at teams.0.it")
          .hasPartialData("{teams: [{it: null}]}")
          .tookAtMost(1);
    }
  }

  @OnEachDatabase(Database.H2)
  void aFilterInAVariableIsCheckedForEachRequest(Client client) {
    String query =
        "query($least: Int) { employees(where: {salary: {greaterThan: $least}}) { name } }";
    client.as(CHIEF).query(query, "{least: 1}").hasValues("employees.name", "Ann");
    client.as(CLERK).query(query, "{least: 1}").hasErrors("FORBIDDEN at employees");
  }

  @OnEachDatabase
  void aTypesGuardFollowsItThroughInterfacesUnionsMorphsAndNodes(Client client) {
    String id = Base64.getEncoder().encodeToString("Contract:2".getBytes(StandardCharsets.UTF_8));
    String query =
        """
        { papers { title } tray { __typename } clips { paper { title } }
          node(id: "%s") { ... on Paper { title } } nodes(ids: ["%s"]) { id } }
        """
            .formatted(id, id);
    client
        .as(CHIEF)
        .query(query)
        .hasValues("papers.title", "lunch", "merger")
        .has("node.title", "'merger'");
    client
        .as(CLERK)
        .query(query)
        .hasPartialData(
            """
            {papers: [{title: 'lunch'}, null], tray: [{__typename: 'Memo'}, null],
             clips: [{paper: {title: 'lunch'}}, {paper: null}], node: null, nodes: [null]}
            """)
        .hasErrors(
            "FORBIDDEN at papers.1",
            "FORBIDDEN at tray.1",
            "FORBIDDEN at clips.1.paper",
            "FORBIDDEN at node",
            "FORBIDDEN at nodes.0");
  }

  @OnEachDatabase
  void aFieldsGuardHoldsWhetherTheInterfaceOrTheImplementerHasIt(Client client) {
    client
        .as(CLERK)
        .query("{ assets { worth } memos { price } }")
        .hasPartialData("{assets: [{worth: 50}, {worth: null}], memos: [{price: null}]}")
        .hasErrors("FORBIDDEN at assets.1.worth", "FORBIDDEN at memos.0.price");
  }

  @OnEachDatabase(Database.H2)
  void anArgumentOrInputFieldIsGuardedOnlyWhenItIsSent(Client client) {
    client
        .query("{ inTeam { name } earning { name } file(drafts: [{title: \"a\"}]) }")
        .hasValues("inTeam.name", "Ann", "Bo")
        .has("file", "1");
    client
        .query("{ inTeam(teamId: 1) { name } }")
        .hasErrors("UNAUTHENTICATED at inTeam")
        .tookAtMost(0);
    String file = "query($drafts: [Draft!]!) { file(drafts: $drafts) }";
    String drafts = "{drafts: [{title: 'a'}, {title: 'b', binding: false}]}";
    client.as(CLERK).query(file, drafts).hasErrors("FORBIDDEN at file");
    client.as(CHIEF).query(file, drafts).hasData("{file: 2}");
  }

  @OnEachDatabase(Database.H2)
  void aClassOfResolversIsGuardedAsAWhole(Client client) {
    String query = "{ uptime teams { notes } }";
    client.as(CHIEF).query(query).hasErrors("FORBIDDEN at uptime", "FORBIDDEN at teams.0.notes");
    client
        .as(Viewer.of("9", "ADMIN"))
        .query(query)
        .hasData("{uptime: 'long', teams: [{notes: 'fine'}]}");
    client.as(CHIEF).query("mutation { shred }").hasErrors("FORBIDDEN at shred").tookAtMost(0);
  }

  @OnEachDatabase(Database.H2)
  void theUsersOwnCodeMayReadAGuardedValue(Client client) {
    client.query("{ employees { paid } }").hasValues("employees.paid", true, false);
  }

  @OnEachDatabase
  void meIsTheViewersRow(Client client) {
    String query = "{ me { name team { name } } }";
    client.as(CLERK).query(query).hasData("{me: {name: 'Bo', team: {name: 'Ops'}}}").tookAtMost(2);
    for (Viewer stranger :
        List.of(Viewer.anonymous(), Viewer.of("99"), Viewer.of("2abc"), Viewer.of("02"))) {
      client.as(stranger).query(query).hasData("{me: null}");
    }
    client.query("{ meForSure { name } }").hasErrors("UNAUTHENTICATED at meForSure").tookAtMost(0);
  }

  @OnEachDatabase
  void aGuardedTypeWithOrNullIsAQuietGapInAMixedList(Client client) {
    client
        .as(CLERK)
        .query("{ readings { __typename } }")
        .hasData("{readings: [{__typename: 'Memo'}, null]}");
  }

  @OnEachDatabase
  void theTotalOfAMixedListNeedsTheRightToReadEachType(Client client) {
    for (String field :
        List.of("paperFeed { totalCount }", "paperPages { paginatorInfo { total } }")) {
      client.as(CHIEF).query("{ " + field + " }").hasNoErrors();
      client.as(CLERK).query("{ " + field + " }").hasError("FORBIDDEN");
    }
  }

  @OnEachDatabase(Database.H2)
  void fullTextSearchNeedsTheRightToReadItsColumns(Client client) {
    String query = "{ dialling(text: \"phone555\") { name } }";
    client.as(CLERK).query(query).hasValues("dialling.name", "Ann");
    client.query(query).hasErrors("UNAUTHENTICATED at dialling").tookAtMost(0);
  }
}
