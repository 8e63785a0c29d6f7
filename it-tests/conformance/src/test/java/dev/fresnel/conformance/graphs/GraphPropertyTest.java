package dev.fresnel.conformance.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.graphs.Network.Reached;
import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Recursive relations and link columns give what plain Java gives, on a random graph with cycles
 * and hidden rows. {@code -Dfresnel.seed} tries other graphs and queries.
 */
class GraphPropertyTest {
  private static final long SEED = Long.getLong("fresnel.seed", 3);
  private static final Network NETWORK = Network.random(new Random(SEED));

  @RegisterExtension
  static final Fixture RAILWAY = Fixture.of(RailwaySchema::create, NETWORK::fill);

  @OnEachDatabase
  void rootListsAreFilteredAndSortedByRelatedRows(Client client) {
    RandomClauses clauses = clauses(client);
    for (int i = 0; i < 30; i++) {
      RandomClauses.Where where = clauses.where(2);
      RandomClauses.Sort sort = clauses.sort();
      client
          .query(
              "{ stations(where: %s, order: [%s]) { stationId } }"
                  .formatted(where.text(), sort.text()))
          .hasValues("stations.stationId", ids(NETWORK.all(), where, sort).toArray())
          .tookAtMost(1);
    }
  }

  @OnEachDatabase
  void eachParentGetsItsOwnPageAndCount(Client client) {
    RandomClauses clauses = clauses(client);
    for (int i = 0; i < 28; i++) {
      String relation = relation(i);
      RandomClauses.Where where = clauses.where(i % 2);
      RandomClauses.Sort sort = clauses.sort();
      List<List<Integer>> lists =
          NETWORK.all().stream()
              .map(parent -> ids(NETWORK.related(relation, parent.stop()), where, sort))
              .toList();
      client
          .query(
              "{ stations { list: %s(where: %s, order: [%s], first: 3) { nodes { stationId } totalCount } } }"
                  .formatted(relation, where.text(), sort.text()))
          .hasValues("stations.list.totalCount", lists.stream().map(List::size).toArray())
          .hasValues(
              "stations.list.nodes.stationId",
              lists.stream().flatMap(list -> list.stream().limit(3)).toArray())
          .tookAtMost(3);
    }
  }

  @OnEachDatabase
  void cursorsVisitEachRowOnce(Client client) {
    RandomClauses clauses = clauses(client);
    for (int i = 0; i < 10; i++) {
      Network.Stop parent = NETWORK.stops().get(i % 3);
      RandomClauses.Sort sort = clauses.sort();
      List<Integer> seen = new ArrayList<>();
      String after = "null";
      Answer page;
      do {
        page =
            client.query(
                "{ station(stationId: %d) { list: %s(order: [%s], first: 2, after: %s) { nodes { stationId } pageInfo { hasNextPage endCursor } } } }"
                    .formatted(parent.id(), relation(i), sort.text(), after));
        page.hasNoErrors()
            .values("station.list.nodes.stationId")
            .forEach(id -> seen.add(Integer.valueOf(id)));
        after = page.at("station.list.pageInfo.endCursor").toString();
      } while (page.at("station.list.pageInfo.hasNextPage").asBoolean()
          && seen.size() <= Network.SIZE);
      assertThat(seen)
          .as(page::toString)
          .isEqualTo(
              ids(
                  NETWORK.related(relation(i), parent),
                  new RandomClauses.Where("{}", row -> true),
                  sort));
    }
  }

  /** The many-to-many relation comes more often, since only its rows have a link. */
  private static String relation(int round) {
    return round % 10 < RandomClauses.RELATIONS.size()
        ? RandomClauses.RELATIONS.get(round % 10)
        : "next";
  }

  private static RandomClauses clauses(Client client) {
    return new RandomClauses(
        new Random(SEED + client.sandbox().database().name().hashCode()), NETWORK);
  }

  private static List<Integer> ids(
      List<Reached> rows, RandomClauses.Where where, RandomClauses.Sort sort) {
    return rows.stream()
        .filter(where.test())
        .sorted(sort.order())
        .map(row -> row.stop().id())
        .toList();
  }
}
