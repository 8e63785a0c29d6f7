package dev.fresnel.conformance.names;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A generated type gives way to a user's type of the same name. */
class NameCollisionTest {
  @RegisterExtension
  static final Fixture HARBOUR =
      Fixture.of(
          HarbourSchema::create,
          """
          CREATE TABLE yard (yard_id INT PRIMARY KEY);
          CREATE TABLE boat (boat_id INT PRIMARY KEY, yard_id INT NOT NULL, built DATE NOT NULL, cargo VARCHAR(9) NOT NULL);
          CREATE TABLE boat_list (boat_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
          INSERT INTO yard VALUES (1), (2);
          INSERT INTO boat VALUES (1, 2, '1999-01-01', 'DEGLET'), (2, 2, '2005-01-01', 'MEDJOOL');
          """);

  @OnEachDatabase(Database.H2)
  void theUsersTypesKeepTheirNames(Client client) {
    client
        .query(
            "{ position { __typename heading } logbook(entry: {number: 3}) { __typename number } }")
        .hasData(
            "{position: {__typename: 'BoatWhere', heading: 'UPSTREAM'}, logbook: {__typename: 'PageInfo', number: 3}}");
    client
        .query("{ __type(name: \"BoatListOrder\") { inputFields { name } } }")
        .hasValues("__type.inputFields.name", "boatId", "name", "nullsFirst", "nullsLast");
  }

  @OnEachDatabase(Database.H2)
  void theGeneratedTypesWorkUnderTheirOtherNames(Client client) {
    client
        .query(
            """
            query($where: BoatWhere_, $day: Date_, $order: BoatListOrder_, $way: SortByDirection_) {
              boats(where: {not: $where, built: {lessThan: $day}}, order: [{built: $way}]) {
                nodes { built } pageInfo { __typename hasNextPage } }
              yards(order: [{boats: $order}]) { yardId }
            }""",
            "{where: {cargo: {equal: 'MEDJOOL'}}, day: '2010-01-01', order: {count: 'desc'}, way: 'asc'}")
        .has(
            "boats",
            "{nodes: [{built: '1999-01-01'}], pageInfo: {__typename: 'PageInfo_', hasNextPage: false}}")
        .hasValues("yards.yardId", 2, 1);
  }

  @OnEachDatabase(Database.H2)
  void theInputsOfARelationAndOfATypeStayApart(Database database) {
    Client client = HARBOUR.fresh(database);
    client
        .execute(
            Request.of(
                """
            mutation($own: BoatListCreateInput! = {boatId: 1, name: "own"}, $nested: BoatListCreateInput_ = {name: "nested"},
                $change: BoatUpdateInput_! = {yardId: 1}) {
              createBoatList(input: $own) { name }
              createBoat(input: {boatId: 3, yardId: 1, built: "2020-01-01", cargo: DEGLET, list: {create: $nested}}) { list { name } }
              updateBoat(boatId: 1, input: $change) { yardId }
            }"""))
        .hasValues("createBoatList.name", "own")
        .hasValues("createBoat.list.name", "nested")
        .hasValues("updateBoat.yardId", 1);
  }
}
