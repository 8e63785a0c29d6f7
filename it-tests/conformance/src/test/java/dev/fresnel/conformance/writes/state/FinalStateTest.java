package dev.fresnel.conformance.writes.state;

import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Checks judge the rows as the whole write leaves them. */
class FinalStateTest {
  @RegisterExtension static final Stage REGATTA = Regatta.stage();

  private static final String LANES = "SELECT boat_id, lane FROM boat WHERE race_id = 1";

  private static String boats(String operations) {
    return "updateRace(raceId: 1, input: {boats: {" + operations + "}}) { name }";
  }

  @OnEachFront
  void twoRowsSwapTheirUniqueValues(Desk desk) {
    desk.violates(
        boats("update: [{boatId: 1, lane: 2}, {boatId: 2, lane: 2}]"),
        "{'input.boats.update.0.lane': ['is taken']}");
    desk.write(boats("update: [{boatId: 1, lane: 2}, {boatId: 2, lane: 1}]"));
    desk.has(LANES, "1|2", "2|1");
  }

  @OnEachFront
  void aNewRowTakesTheValueOfOneThatIsDeletedOrDisconnected(Desk desk) {
    desk.violates(
        boats("delete: 1, create: {boatId: 3, lane: 2}"),
        "{'input.boats.create.0.lane': ['is taken']}");
    desk.write(
        boats("delete: 1, disconnect: 2, create: [{boatId: 3, lane: 1}, {boatId: 4, lane: 2}]"));
    desk.has(LANES, "3|1", "4|2");
  }

  @OnEachFront
  void aForeignKeyMayPointAtARowOfTheSameInput(Desk desk) {
    desk.refuses(
        "NOT_FOUND", boats("create: [{boatId: 3, lane: 3, rivalId: 5}, {boatId: 4, lane: 4}]"));
    desk.write(
        boats(
            "update: {boatId: 1, rivalId: 3}, create: [{boatId: 3, lane: 3, rivalId: 4}, {boatId: 4, lane: 4, rivalId: 4}]"));
    desk.has("SELECT boat_id, rival_id FROM boat", "1|3", "2|null", "3|4", "4|4");
  }

  @OnEachFront
  void aForeignKeyMayNotPointAtARowThatTheSameInputDeletes(Desk desk) {
    desk.refuses("NOT_FOUND", boats("delete: 2, update: {boatId: 1, rivalId: 2}"));
  }

  @OnEachFront
  void aSoftDeletedRowLeavesItsValueFreeUntilItIsRestored(Desk desk) {
    desk.send(Request.of("{ freeSail(sail: \"blue\") }")).hasNoErrors();
    desk.send(Request.of("{ freeSail(sail: \"red\") }")).hasError("VALIDATION_FAILED");
    desk.violates(
        "createSailor(input: {sailorId: 3, sail: \"red\"}) { sail }",
        "{'input.sail': ['is taken']}");
    desk.write("createSailor(input: {sailorId: 3, sail: \"blue\"}) { sail }");

    desk.refuses("VALIDATION_FAILED", "restoreSailor(sailorId: 2) { sail }");
    desk.write("deleteSailor(sailorId: 3) { sail } restoreSailor(sailorId: 2) { sail }");
    desk.has("SELECT sailor_id FROM sailor WHERE left_at IS NULL", "1", "2");
  }
}
