package dev.fresnel.conformance.writes.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What is written is what is read, for each type. */
class RoundTripTest {
  @RegisterExtension
  static final Stage SAMPLES =
      new Stage(
          SamplesSchema::create,
          """
      CREATE TABLE sample (
        sample_id BIGINT PRIMARY KEY, words VARCHAR(12), flag BOOLEAN, small SMALLINT, narrow SMALLINT, whole INT, big BIGINT,
        huge NUMERIC(30), rough FLOAT4, fine DOUBLE PRECISION, money NUMERIC(6, 2), born DATE, opens TIME,
        wall TIMESTAMP, moment TIMESTAMPTZ, stamped TIMESTAMP, token UUID, grade SMALLINT, callsign VARCHAR(4),
        log JSONB, settings JSONB, image BYTEA, remark TEXT);
      [POSTGRES] CREATE TYPE "Hull" AS ENUM ('STEEL', 'WOOD');
      [POSTGRES] ALTER TABLE sample ADD hull "Hull", ADD ports TEXT[], ADD decks INT[];
      [H2] ALTER TABLE sample ADD (hull ENUM('STEEL', 'WOOD'), ports VARCHAR ARRAY, decks INT ARRAY);
      [MARIADB] ALTER TABLE sample ADD (hull ENUM('STEEL', 'WOOD'), ports JSON, decks JSON);
      [SQLITE] ALTER TABLE sample ADD hull TEXT;
      [SQLITE] ALTER TABLE sample ADD ports TEXT;
      [SQLITE] ALTER TABLE sample ADD decks TEXT;
      [H2] CREATE TABLE ticket (ticket_id UUID DEFAULT RANDOM_UUID() PRIMARY KEY, holder TEXT);
      [POSTGRES] CREATE TABLE ticket (ticket_id UUID DEFAULT gen_random_uuid() PRIMARY KEY, holder TEXT);
      [MARIADB, !MYSQL] CREATE TABLE ticket (ticket_id UUID DEFAULT uuid() PRIMARY KEY, holder TEXT);
      [MYSQL] CREATE TABLE ticket (ticket_id CHAR(36) DEFAULT (uuid()) PRIMARY KEY, holder TEXT);
      [SQLITE] CREATE TABLE ticket (
        ticket_id UUID DEFAULT ('0a000000-0000-4000-8000-' || lower(hex(randomblob(6)))) PRIMARY KEY, holder TEXT);
      """,
          "INSERT INTO sample (sample_id) VALUES (1);");

  private static final String FIRST =
      """
      {words: 'a "b" \\\\ ?:🌊', flag: false, small: -32768, whole: -2147483648, big: '9007199254740993',
       huge: '9223372036854775807', rough: 0.1, fine: 0.1, money: '9.50', born: '1582-10-10', opens: '23:59:59.000001',
       wall: '2024-03-10T02:30:00', moment: '2024-11-03T05:30:00.000001Z', stamped: '2024-11-03T06:30:00Z',
       token: 'f0000000-0000-4000-8000-000000000000', hull: 'STEEL', grade: 'HIGH', callsign: 'FRAM',
       log: [1, 'é', null], settings: {a: {b: true}}, ports: ['Oslo', 'a,"b"', 'NULL'], decks: [3, 1], image: 'AP8=', remark: 'here'}""";
  private static final String SECOND =
      """
      {words: '', flag: true, small: 32767, whole: 2147483647, big: '-9223372036854775808',
       huge: '-1', rough: 2.5, fine: 1E300, money: '-9999.99', born: '9999-12-31', opens: '00:00:00',
       wall: '2024-02-29T00:00:00.12', moment: '1969-12-31T23:59:59Z', stamped: '2024-03-10T02:30:00Z',
       token: '0a000000-0000-4000-8000-000000000000', hull: 'WOOD', grade: 'LOW', callsign: '007',
       log: 'text', settings: {}, ports: [], decks: [], image: '', remark: ' '}""";
  private static final String FIELDS = String.join(" ", Jsons.map(FIRST).keySet());

  private static void update(Desk desk, String values) {
    desk.send(
            Request.of(
                    "mutation ($values: SampleUpdateInput!) { updateSample(sampleId: 1, input: $values) { "
                        + FIELDS
                        + " } }")
                .withVariables(Map.of("values", Jsons.map(values))))
        .has("updateSample", values);
    desk.send(Request.of("{ sample(sampleId: 1) { " + FIELDS + " } }")).has("sample", values);
  }

  @OnEachFront
  void aCreateStoresEachType(Desk desk) {
    Map<String, Object> values = Jsons.map(FIRST);
    values.put("sampleId", "9007199254740993");
    desk.send(
            Request.of(
                    "mutation ($values: SampleCreateInput!) { createSample(input: $values) { "
                        + FIELDS
                        + " } }")
                .withVariables(Map.of("values", values)))
        .has("createSample", FIRST);
    desk.has(
        "SELECT sample_id, big, hull, grade FROM sample WHERE sample_id > 1",
        "9007199254740993|9007199254740993|STEEL|3");
    desk.has(
        "SELECT COUNT(*) FROM sample WHERE wall = '2024-03-10 02:30:00' AND stamped = '2024-11-03 06:30:00' AND born = '1582-10-10'",
        "1");
  }

  @OnEachFront
  void anUpdateSetsAndClearsEachType(Desk desk) {
    update(desk, FIRST);
    update(desk, SECOND);
    update(desk, "{" + FIELDS.replace(" ", ": null, ") + ": null}");
    desk.has(
        "SELECT COUNT(log), COUNT(settings), COUNT(ports), COUNT(image) FROM sample", "0|0|0|0");
  }

  @OnEachFront
  void aWrittenValueIsFoundByAFilter(Desk desk) {
    desk.write(
            "updateSample(sampleId: 1, input: {moment: \"2024-03-10T04:30:00+02:00\", money: 1.005, opens: \"09:00:00\"}) { moment money }")
        .has("updateSample", "{moment: '2024-03-10T02:30:00Z', money: '1.01'}");
    desk.send(
            Request.of(
                "{ samples(where: {moment: {equal: \"2024-03-10T02:30:00Z\"}, money: {equal: 1.01}, opens: {equal: \"09:00:00\"}}) { sampleId } }"))
        .hasValues("samples.sampleId", 1);
  }

  @OnEachFront
  void aValueThatDoesNotFitItsColumnIsAViolationAtItsPath(Desk desk) {
    desk.violates(
        "updateSample(sampleId: 1, input: {words: \"1234567890123\", money: 9999.995, narrow: 32768}) { words }",
        """
        {'input.words': ['must have at most 12 characters'],
         'input.money': ['must have at most 4 digits before the decimal point'],
         'input.narrow': ['must be between -32768 and 32767']}""");
    desk.refuses(
        "VALIDATION_FAILED",
        "updateSample(sampleId: 1, input: {huge: \"1" + "0".repeat(30) + "\"}) { words }");
  }

  @OnEachFront
  void aKeyThatIsLeftOutOfATableThatGeneratesNoneIsRequired(Desk desk) {
    desk.violates("createSample(input: {}) { words }", "{'input.sampleId': ['is required']}");
  }

  @OnEachFront
  void aGeneratedUuidKeyComesBackAndFindsItsRow(Desk desk) {
    String id =
        desk.write("createTicket(input: {holder: \"Ann\"}) { ticketId }")
            .values("createTicket.ticketId")
            .get(0);
    desk.write("updateTicket(ticketId: \"" + id + "\", input: {holder: \"Bob\"}) { holder }");
    desk.has("SELECT * FROM ticket", id + "|Bob");
  }

  @OnEachFront
  void aNumberFarOutOfRangeIsTheClientsError(Desk desk) {
    for (String input :
        List.of(
            "money: \"1e999999999\"",
            "rough: 1e300",
            "small: 32768",
            "big: \"9223372036854775808\"")) {
      assertThat(desk.send("updateSample(sampleId: 1, input: {" + input + "}) { words }").errors())
          .as(input)
          .singleElement()
          .asString()
          .doesNotContain("INTERNAL_SERVER_ERROR");
    }
    desk.has("SELECT money, rough, small, big FROM sample", "null|null|null|null");
  }
}
