package dev.fresnel.conformance.access.rows;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rules add subqueries, and mixed relations multiply them: no database may choke on that. */
class DeepQueriesTest {
  @RegisterExtension
  static final Fixture BLOG = Fixture.of(BlogSchema::create, World.random(new Random(1))::fill);

  private static final Viewer MEMBER = Viewer.of("1").withAttribute("tenant", "north");

  @OnEachDatabase
  void theDeepestFilterThatIsAllowedRunsWithRulesAtEachLevel(Client client) {
    String query = "{ replies(where: %s) { replyId } }";
    String nested =
        "{post: {where: {replies: {where: ".repeat(9) + "{post: {where: {}}}" + "}}}}".repeat(9);
    // Each reply that is seen has a post that is seen, and is itself among that post's replies.
    client
        .as(MEMBER)
        .query(query.formatted(nested))
        .hasData(client.as(MEMBER).query(query.formatted("{}")).data().toString())
        .tookAtMost(1);
  }

  @OnEachDatabase(Database.H2)
  void aSmallFilterOrSortThatDoublesAtEachMixedRelationIsRefused(Client client) {
    for (String arguments :
        List.of(
            "where: " + "{bookmarks: {where: {entry: {where: ".repeat(9) + "{}" + "}}}}".repeat(9),
            "order: " + "{bookmarks: {entry: ".repeat(10) + "{score: asc}" + "}}".repeat(10))) {
      client
          .as(MEMBER)
          .query("{ entries(" + arguments + ") { data { score } } }")
          .hasError("LIMIT_EXCEEDED")
          .tookAtMost(0);
    }
  }
}
