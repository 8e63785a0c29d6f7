package dev.fresnel.conformance.access.combined;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class CombinedTest {
  @RegisterExtension
  static final Fixture CLUB =
      Fixture.of(
          ClubSchema::create,
          """
      CREATE TABLE room (room_id INT PRIMARY KEY, owner_id VARCHAR(5) NOT NULL, closed_at TIMESTAMP);
      CREATE TABLE guest (guest_id INT PRIMARY KEY, name VARCHAR(5) NOT NULL);
      CREATE TABLE booking (booking_id INT PRIMARY KEY, guest_id INT NOT NULL, room_id INT NOT NULL);
      CREATE TABLE party (party_id INT PRIMARY KEY);
      CREATE TABLE invitation (guest_id INT, party_id INT, host_id VARCHAR(5) NOT NULL, seat INT,
        PRIMARY KEY (guest_id, party_id));
      CREATE TABLE tab (guest_id INT PRIMARY KEY, owed INT);
      CREATE TABLE receipt (guest_id INT PRIMARY KEY, amount INT);
      CREATE TABLE drawer (drawer_id INT PRIMARY KEY, outer_id INT);
      INSERT INTO room VALUES (1, '1', NULL), (2, '2', NULL), (3, '1', '2020-01-01 00:00:00'),
        (4, '2', '2020-01-01 00:00:00');
      INSERT INTO guest VALUES (1, 'Ann'), (2, 'Bo'), (3, 'Cy');
      INSERT INTO booking VALUES (1, 1, 1), (2, 2, 1), (3, 1, 2), (4, 3, 2);
      INSERT INTO party VALUES (1), (2);
      INSERT INTO invitation VALUES (1, 1, '1', 11), (1, 2, '2', 12);
      INSERT INTO tab VALUES (1, 5), (2, 7);
      INSERT INTO receipt VALUES (1, 50), (2, 70);
      INSERT INTO drawer VALUES (1, NULL), (2, 1);
      """);

  private static final Viewer ANN = Viewer.of("1");

  @OnEachDatabase
  void trashedRowsAreStillOnlyTheOwners(Client client) {
    client
        .as(ANN)
        .query("{ a: allRooms(trashed: WITH) { roomId } b: allRooms(trashed: ONLY) { roomId } }")
        .hasValues("a.roomId", 1, 3)
        .hasValues("b.roomId", 3);
  }

  @OnEachDatabase
  void whatASearchEngineFindsPassesTheRules(Client client) {
    client
        .as(ANN)
        .query(
            "{ findRooms(text: \"x\") { data { roomId } paginatorInfo { total } } myRoom { roomId } }")
        .hasData(
            "{findRooms: {data: [{roomId: '1'}], paginatorInfo: {total: 1}}, myRoom: {roomId: '1'}}");
  }

  @OnEachDatabase
  void aChainDoesNotPassThroughAHiddenRow(Client client) {
    String query =
        "{ guest(guestId: 1) { neighbours { name } } guests(where: {neighbours: {exists: true}}) { name } }";
    client
        .as(ANN)
        .query(query)
        .hasValues("guest.neighbours.name", "Ann", "Bo")
        .hasValues("guests.name", "Ann", "Bo")
        .tookAtMost(3);
    client
        .as(Viewer.of("9", "ADMIN"))
        .query(query)
        .hasValues("guest.neighbours.name", "Ann", "Bo", "Cy");
  }

  @OnEachDatabase
  void theRulesAndGuardsOfALinkRecordHold(Client client) {
    client
        .as(ANN)
        .query("{ guest(guestId: 1) { parties { invitation { hostId seat } } } }")
        .hasPartialData("{guest: {parties: [{invitation: {hostId: '1', seat: null}}]}}")
        .hasErrors("FORBIDDEN at guest.parties.0.invitation.seat");
    client
        .as(ANN)
        .query("{ guests(where: {parties: {count: {equal: 1}}}) { name } }")
        .hasValues("guests.name", "Ann");
  }

  @OnEachDatabase
  void aPagedTypedQueryIsReadOnlyForTheParentsThatItsPolicyAllows(Client client) {
    client
        .as(Viewer.of("2"))
        .query("{ guests { stays { data { bookingId } paginatorInfo { total } } } }")
        .hasData(
            "{guests: [{stays: null}, {stays: {data: [{bookingId: '2'}], paginatorInfo: {total: 1}}}, {stays: null}]}")
        .tookAtMost(3)
        .readAtMost(5);
  }

  @OnEachDatabase(Database.H2)
  void middlewareCannotAnswerInPlaceOfAGuardOrPolicy(Client client) {
    client
        .as(ANN)
        .query("{ guest(guestId: 2) { remark(cached: true) wish(cached: true) } }")
        .hasPartialData("{guest: {remark: null, wish: null}}")
        .hasErrors("FORBIDDEN at guest.remark", "FORBIDDEN at guest.wish");
  }

  @OnEachDatabase(Database.H2)
  void aTypesPolicyHoldsThroughARelationAndKeepsItsFieldsOutOfFilters(Client client) {

    client
        .as(ANN)
        .query("{ guest(guestId: 2) { tab { owed } } }")
        .hasErrors("FORBIDDEN at guest.tab.owed");
    for (String arguments :
        List.of("where: {tab: {where: {owed: {equal: 7}}}}", "order: [{tab: {owed: asc}}]")) {
      client.as(ANN).query("{ guests(" + arguments + ") { name } }").wasRefused("BAD_USER_INPUT");
    }
  }

  @OnEachDatabase(Database.H2)
  void anImplementerInheritsItsInterfacesGuardAndPolicy(Client client) {
    client
        .as(ANN)
        .query("{ receipts { guestId } }")
        .hasErrors("FORBIDDEN at receipts")
        .tookAtMost(0);
    Client staff = client.as(Viewer.of("1", "STAFF"));
    staff
        .query("{ receipts { amount } }")
        .hasPartialData("{receipts: [{amount: 50}, {amount: null}]}")
        .hasErrors("FORBIDDEN at receipts.1.amount");
    staff
        .query("{ receipts(where: {amount: {equal: 70}}) { guestId } }")
        .wasRefused("BAD_USER_INPUT");
  }

  @OnEachDatabase(Database.H2)
  void aGuardedNamespaceGuardsItsFields(Client client) {
    client.as(ANN).query("{ office { takings } }").hasErrors("FORBIDDEN at office.takings");
  }

  @OnEachDatabase(Database.H2)
  void aRuleThatAsksForItselfDenies(Client client) {
    client.query("{ drawers { drawerId } }").hasErrors("FORBIDDEN at drawers").tookAtMost(0);
  }

  @OnEachDatabase(Database.H2)
  void explainShowsTheViewersRules(Client client) {
    assertThat(client.api().explain(Request.of("{ rooms { roomId } }").withViewer(ANN)))
        .singleElement()
        .asString()
        .containsIgnoringCase("owner_id");
  }
}
