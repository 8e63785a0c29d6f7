package dev.fresnel.conformance.graphs;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Link columns in default orders, scopes and polymorphic lists, and who may use them. */
class LinkColumnTest {
  @RegisterExtension
  static final Fixture RAILWAY =
      Fixture.of(
          RailwaySchema::create,
          Railway.TABLES
              + """
              INSERT INTO station VALUES (1, NULL, 0, FALSE, NULL), (2, NULL, 0, FALSE, NULL),
                (3, NULL, 0, FALSE, NULL), (4, NULL, 0, FALSE, NULL);
              INSERT INTO track VALUES (1, 1, NULL, FALSE, 0), (1, 2, 5, FALSE, 0), (1, 3, 9, FALSE, 0), (1, 4, 7, FALSE, 2);
              INSERT INTO park VALUES (1, 'Elm'), (2, 'Oak');
              INSERT INTO pier VALUES (1, 'East');
              INSERT INTO visit VALUES (1, 'Park', 1, 3, NULL), (1, 'Park', 2, 1, NULL), (1, 'Pier', 1, 4, NULL),
                (2, 'Park', 1, 5, NULL), (2, 'Park', 2, 2, NULL), (2, 'Pier', 1, 3, NULL);
              """);

  @OnEachDatabase
  void aDefaultOrderAndAScopeUseLinkColumns(Client client) {
    client
        .query("{ station(stationId: 1) { freeByMiles { stationId } } }")
        .hasValues("station.freeByMiles.stationId", 3, 2, 1);
  }

  @OnEachDatabase
  void aPolymorphicListIsFilteredSortedAndPagedByItsLinks(Client client) {
    client
        .query(
            "{ stations { places(where: {visit: {where: {stars: {lessThan: 5}}}}, order: [{visit: {stars: desc}}], first: 2) { data { name } } } }")
        .hasValues("stations.places.data.name", "East", "Elm", "East", "Oak");
    client
        .query(
            "{ stations(where: {places: {where: {visit: {count: {equal: 1}, where: {stars: {equal: 5}}}}}}) { stationId } }")
        .hasValues("stations.stationId", 2);
  }

  @OnEachDatabase(Database.H2)
  void aGuardedColumnNeedsItsRole(Client client) {
    for (String argument :
        List.of("where: {track: {where: {toll: {equal: 2}}}}", "order: [{track: {toll: desc}}]")) {
      String query =
          "{ station(stationId: 1) { next(" + argument + ", first: 1) { nodes { stationId } } } }";
      client.as(Viewer.of("1")).query(query).hasError("FORBIDDEN");
      client.as(Viewer.of("1", "STAFF")).query(query).hasValues("station.next.nodes.stationId", 4);
    }
  }

  @OnEachDatabase(Database.H2)
  void aColumnThatIsNotOfferedIsRefused(Client client) {
    for (String list :
        List.of(
            "places(where: {visit: {where: {note: {isNull: yes}}}})",
            "places(order: [{visit: {note: asc}}])",
            "next(where: {track: {where: {secret: {equal: true}}}})")) {
      client.query("{ stations { " + list + " { __typename } } }").wasRefused("BAD_USER_INPUT");
    }
  }

  @OnEachDatabase
  void rowsAreGroupedByALinkColumn(Client client) {
    client
        .query(
            "{ station(stationId: 1) { nextGroups(by: [{track: {miles: yes}}]) { key { track { miles } } } } }")
        .hasValues("station.nextGroups.key.track.miles", 5, 7, 9, null);
  }
}
