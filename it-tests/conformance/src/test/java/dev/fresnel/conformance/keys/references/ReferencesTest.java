package dev.fresnel.conformance.keys.references;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each port's code is another port's key, and a topic has the key 0, so a wrong join shows. */
class ReferencesTest {
  @RegisterExtension
  static final Stage FERRIES =
      new Stage(
          FerriesSchema::create,
          """
      CREATE TABLE port (port_id INT PRIMARY KEY, code INT UNIQUE, name VARCHAR(9) NOT NULL);
      CREATE TABLE ferry (ferry_id INT PRIMARY KEY, port_code INT, seats INT NOT NULL);
      CREATE TABLE topic (topic_id INT PRIMARY KEY, parent_id INT NOT NULL);
      CREATE TABLE cabin (deck INT, cabin_no INT, PRIMARY KEY (deck, cabin_no));
      CREATE TABLE cot (deck INT, cot_no INT, cabin_no INT, PRIMARY KEY (deck, cot_no));
      """,
          """
      INSERT INTO port VALUES (1, 2, 'Bodo'), (2, 1, 'Alta'), (3, NULL, 'Vik'), (4, 70, 'Moss');
      INSERT INTO ferry VALUES (1, 1, 10), (2, 2, 20), (3, 2, 30), (4, NULL, 40);
      INSERT INTO topic VALUES (0, 0), (1, 0), (2, 1), (3, 2);
      INSERT INTO cabin VALUES (1, 7), (2, 7);
      INSERT INTO cot VALUES (1, 1, 7), (1, 2, NULL), (2, 2, NULL);
      """);

  private static final String FERRY_PORTS = "SELECT ferry_id, port_code FROM ferry";
  private static final String TOPICS = "SELECT * FROM topic";
  private static final String COTS = "SELECT * FROM cot";

  private static Answer query(Desk desk, String query) {
    return desk.send(Request.of(query));
  }

  @OnEachFront
  void everyReadFollowsTheReferencedColumn(Desk desk) {
    query(desk, "{ ferries { port { name } } }")
        .hasValues("ferries.port.name", "Alta", "Bodo", "Bodo", null)
        .tookAtMost(2);
    query(
            desk,
            "{ ports { seats largest { ferryId } itself { name } ferryPages(first: 1, page: 2) { data { ferryId } } } }")
        .hasValues("ports.seats", 50, 10, 0, 0)
        .hasValues("ports.largest.ferryId", 3, 1, null, null)
        .hasValues("ports.itself.name", "Bodo", "Alta")
        .hasValues("ports.ferryPages.data.ferryId", 3);
    query(desk, "{ ferries(where: {port: {where: {name: {equal: \"Bodo\"}}}}) { ferryId } }")
        .hasValues("ferries.ferryId", 2, 3);
    query(
            desk,
            "{ ferries(order: [{port: {name: desc}}], where: {port: {exists: true}}) { ferryId } }")
        .hasValues("ferries.ferryId", 2, 3, 1);
    query(desk, "{ ports(where: {seats: {greaterThan: 20}}) { name } }")
        .hasValues("ports.name", "Bodo");
  }

  @OnEachFront
  void aPlainForeignKeyIsCheckedAgainstTheReferencedColumn(Desk desk) {
    desk.refuses("NOT_FOUND", "updateFerry(ferryId: 4, input: {portCode: 4}) { ferryId }");
    desk.write("updateFerry(ferryId: 4, input: {portCode: 70}) { port { name } }")
        .hasValues("updateFerry.port.name", "Moss");
  }

  @OnEachFront
  void nestedWritesStoreTheReferencedColumn(Desk desk) {
    desk.write("updateFerry(ferryId: 1, input: {port: {connect: 4}}) { ferryId }");
    desk.write(
        "updateFerry(ferryId: 2, input: {port: {create: {portId: 5, code: 80, name: \"Rost\"}}}) { ferryId }");
    desk.refuses("NOT_FOUND", "updatePort(portId: 2, input: {ferries: {disconnect: 3}}) { name }");
    desk.write("updatePort(portId: 1, input: {ferries: {disconnect: 3}}) { name }");
    desk.write(
        "createPort(input: {portId: 6, code: 90, name: \"Oslo\", ferries: {connect: 4, create: {ferryId: 5, seats: 1}}}) { name }");
    desk.write(
        "updatePort(portId: 3, input: {code: 33, ferries: {create: {ferryId: 6, seats: 1}}}) { name }");
    desk.has(FERRY_PORTS, "1|70", "2|80", "3|null", "4|90", "5|90", "6|33");
  }

  @OnEachFront
  void nothingCanReferToARowWhoseReferencedColumnIsNull(Desk desk) {
    desk.refuses(
            "BAD_USER_INPUT", "updateFerry(ferryId: 1, input: {port: {connect: 3}}) { ferryId }")
        .hasMessage("code");
    desk.refuses(
        "BAD_USER_INPUT",
        "createPort(input: {portId: 9, name: \"X\", ferries: {connect: 1}}) { name }");
  }

  @OnEachFront
  void zeroPointsAtNoRowEvenIfOneHasThatKey(Desk desk) {
    query(desk, "{ topics { parent { topicId } childCount grandparent { topicId } } }")
        .hasValues("topics.parent.topicId", null, null, 1, 2)
        .hasValues("topics.childCount", 0, 1, 1, 0)
        .hasValues("topics.grandparent.topicId", null, null, null, 1);
    query(desk, "{ topics(where: {parent: {exists: false}}) { topicId } }")
        .hasValues("topics.topicId", 0, 1);
    query(desk, "{ topics(where: {children: {exists: true}}) { topicId } }")
        .hasValues("topics.topicId", 1, 2);
  }

  @OnEachFront
  void zeroIsWrittenWhereNullWouldBe(Desk desk) {
    desk.refuses(
        "BAD_USER_INPUT", "updateTopic(topicId: 3, input: {parent: {connect: 0}}) { topicId }");
    desk.write("deleteTopic(topicId: 0) { topicId }");
    desk.refuses("NOT_FOUND", "updateTopic(topicId: 3, input: {parentId: 9}) { topicId }");
    desk.write("createTopic(input: {topicId: 4}) { topicId }");
    desk.write("createTopic(input: {topicId: 5, parentId: 0}) { topicId }");
    desk.write("updateTopic(topicId: 3, input: {parent: {disconnect: true}}) { topicId }");
    desk.write("updateTopic(topicId: 1, input: {children: {sync: [4]}}) { topicId }");
    desk.has(TOPICS, "1|0", "2|0", "3|0", "4|1", "5|0");
  }

  @OnEachFront
  void onlyTheNullablePartOfACompositeKeyIsSetAndCleared(Desk desk) {
    query(desk, "{ cots { cabin { deck } } }").hasValues("cots.cabin.deck", 1, null, null);
    desk.refuses(
        "BAD_USER_INPUT",
        "updateCot(deck: 1, cotNo: 2, input: {cabin: {connect: {deck: 2, cabinNo: 7}}}) { deck }");
    desk.write("updateCot(deck: 1, cotNo: 1, input: {cabin: {disconnect: true}}) { deck }");
    desk.write("updateCabin(deck: 2, cabinNo: 7, input: {cots: {connect: 2}}) { deck }");
    desk.has(COTS, "1|1|null", "1|2|null", "2|2|7");
    desk.write("updateCabin(deck: 2, cabinNo: 7, input: {cots: {disconnect: 2}}) { deck }");
    desk.write("createCabin(input: {deck: 1, cabinNo: 8, cots: {connect: 2}}) { deck }");
    desk.has(COTS, "1|1|null", "1|2|8", "2|2|null");
  }
}
