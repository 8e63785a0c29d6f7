package dev.fresnel.conformance.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the tests of {@link Town} share. Each test has rows and an API of its own. */
abstract class TownTest {
  @RegisterExtension static final Fixture TOWN = Fixture.of(TownSchema::create, Town.TABLES);

  static final Viewer NOBODY = Viewer.anonymous();
  static final Viewer ANN = Viewer.of("ann");
  static final Viewer BO = Viewer.of("bo");
  static final Viewer CLERK = Viewer.of("cy", "CLERK");

  /** Not through the client, whose count of connections would take in those of events. */
  static void mutate(Api api, Viewer viewer, String fields) {
    Response response = api.execute(mutation(fields).withViewer(viewer));
    assertThat(response.errors()).isEmpty();
  }

  static Request mutation(String fields) {
    return Request.of("mutation { " + fields.replace('\'', '"') + " }");
  }

  static String create(int board, String text) {
    return "createNotice(input: {boardId: %d, text: '%s'}) { noticeId }".formatted(board, text);
  }

  static Town.Notice notice(String text) {
    return new Town.Notice(0, 1, text, null, "a spy");
  }
}
