package dev.fresnel.conformance.access.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * For any query, a restricted viewer gets exactly what a database of only their rows gives to a
 * viewer whom no rule restricts. {@code -Dfresnel.seed} tries other worlds and queries.
 */
class OnlyTheirRowsTest {
  private static final long SEED = Long.getLong("fresnel.seed", 5);
  private static final int QUERIES = 40;
  private static final World WORLD = World.random(new Random(SEED));
  private static final Viewer AUDITOR = Viewer.of("0", "AUDITOR");

  @RegisterExtension static final Fixture BLOG = Fixture.of(BlogSchema::create, WORLD::fill);

  @OnEachDatabase
  void aViewerCannotTellThatOtherRowsExist(Client whole) {
    RandomQueries queries =
        new RandomQueries(new Random(SEED + whole.sandbox().database().name().hashCode()));
    int narrowed = 0;
    List<Viewer> viewers = List.of(member(1), member(3), Viewer.anonymous());
    for (Viewer viewer : viewers) {
      try (Sandbox sandbox = new Sandbox(whole.sandbox().database())) {
        WORLD.seenBy(viewer).fill(sandbox);
        Client theirs = Client.of(BlogSchema.create(sandbox.jdbi()), sandbox).as(AUDITOR);
        for (int i = 0; i < QUERIES; i++) {
          Request request = Request.of(queries.next());
          Answer restricted = whole.as(viewer).query(request).hasNoErrors();
          assertThat(restricted.data())
              .as("%s asks %s", viewer, restricted)
              .isEqualTo(theirs.execute(request).hasNoErrors().data());
          if (!restricted.data().equals(whole.as(AUDITOR).execute(request).hasNoErrors().data())) {
            narrowed++;
          }
        }
      }
    }
    assertThat(narrowed)
        .as("answers that the rules changed")
        .isGreaterThan(viewers.size() * QUERIES / 2);
  }

  private static Viewer member(int id) {
    return Viewer.of("" + id).withAttribute("tenant", World.tenantOf(id));
  }
}
