package dev.fresnel.conformance.polymorphism.forum;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Pages of three tables, whose keys and sort values collide, against a sort in Java. */
class MixedPagingTest {
  private record Row(String type, int key, String handle, LocalDate joined) {
    String label() {
      return type + key;
    }
  }

  private static final List<Row> ROWS = rows();
  private static final Comparator<Row> TIES =
      Comparator.comparing(Row::key).thenComparing(Row::type);
  private static final Comparator<Row> JOINED =
      Comparator.comparing(Row::joined, Comparator.nullsLast(Comparator.naturalOrder()));
  private static final Map<String, Comparator<Row>> ORDERS =
      Map.of(
          "[]", TIES,
          "[{joined: desc}]", JOINED.reversed(),
          "[{accountId: desc}]", Comparator.comparing(Row::key).reversed(),
          "[{handle: desc}, {joined: asc}]",
              Comparator.comparing(Row::handle).reversed().thenComparing(JOINED),
          "[{nullsFirst: {joined: asc}}]",
              Comparator.comparing(Row::joined, Comparator.nullsFirst(Comparator.naturalOrder())));
  private static final String WHERE = "where: {handle: {notEqual: \"c\"}}";
  private static final int SIZE = 4;

  @RegisterExtension
  static final Fixture FORUM =
      Fixture.of(
          ForumSchema::create,
          Forum.TABLES + ROWS.stream().map(MixedPagingTest::insert).collect(joining()));

  @OnEachDatabase
  void numberedPagesCutOneSortedList(Client client) {
    ORDERS.forEach(
        (order, comparator) -> {
          List<String> expected = expected(comparator);
          for (int from = 0; from < expected.size(); from += SIZE) {
            String arguments =
                "(%s, order: %s, first: %d, page: %d)"
                    .formatted(WHERE, order, SIZE, from / SIZE + 1);
            List<String> page = expected.subList(from, Math.min(from + SIZE, expected.size()));
            Answer numbered =
                client
                    .query(
                        "{ list: numbered"
                            + arguments
                            + " { data { __typename accountId } paginatorInfo { total } } }")
                    .has("list.paginatorInfo.total", "" + expected.size())
                    .tookAtMost(2)
                    .readAtMost(SIZE + 2);
            Answer simple =
                client
                    .query(
                        "{ list: simple"
                            + arguments
                            + " { data { __typename accountId } paginatorInfo { hasMorePages } } }")
                    .has("list.paginatorInfo.hasMorePages", "" + (from + SIZE < expected.size()))
                    .tookAtMost(1)
                    .readAtMost(SIZE + 1);
            assertThat(labels(numbered.at("list.data"))).as(arguments).isEqualTo(page);
            assertThat(labels(simple.at("list.data"))).as(arguments).isEqualTo(page);
          }
        });
  }

  @OnEachDatabase
  void cursorsWalkThatListForwards(Client client) {
    ORDERS.forEach(
        (order, comparator) ->
            assertThat(
                    walk(
                            client,
                            order,
                            "first: " + SIZE + ", after: $at",
                            "at: endCursor more: hasNextPage")
                        .stream()
                        .flatMap(List::stream))
                .as(order)
                .isEqualTo(expected(comparator)));
  }

  @OnEachDatabase
  void cursorsWalkThatListBackwards(Client client) {
    ORDERS.forEach(
        (order, comparator) -> {
          List<List<String>> pages =
              walk(
                  client,
                  order,
                  "last: " + SIZE + ", before: $at",
                  "at: startCursor more: hasPreviousPage");
          Collections.reverse(pages);
          assertThat(pages.stream().flatMap(List::stream))
              .as(order)
              .isEqualTo(expected(comparator));
        });
  }

  private static List<List<String>> walk(Client client, String order, String window, String info) {
    String query =
        "query($at: String) { keyed(%s, order: %s, %s) { nodes { __typename accountId } pageInfo { %s } } }"
            .formatted(WHERE, order, window, info);
    List<List<String>> pages = new ArrayList<>();
    JsonNode pageInfo = Jsons.tree("{at: null, more: true}");
    while (pageInfo.get("more").asBoolean() && pages.size() < ROWS.size()) {
      Answer answer =
          client
              .query(query, "{at: " + pageInfo.get("at") + "}")
              .hasNoErrors()
              .tookAtMost(1)
              .readAtMost(SIZE + 1);
      pages.add(labels(answer.at("keyed.nodes")));
      pageInfo = answer.at("keyed.pageInfo");
    }
    return pages;
  }

  private static List<String> expected(Comparator<Row> order) {
    return ROWS.stream()
        .filter(row -> !row.handle().equals("c"))
        .sorted(order.thenComparing(TIES))
        .map(Row::label)
        .toList();
  }

  private static List<String> labels(JsonNode nodes) {
    return nodes
        .valueStream()
        .map(node -> node.get("__typename").asString() + node.get("accountId").asString())
        .toList();
  }

  private static List<Row> rows() {
    Random random = new Random(4);
    List<Row> rows = new ArrayList<>();
    for (String type : List.of("Moderator", "Admin", "Member")) {
      for (int key = 6; key <= 12; key++) {
        int day = random.nextInt(3);
        rows.add(
            new Row(
                type,
                key,
                "" + "abbac".charAt(random.nextInt(5)),
                day == 0 ? null : LocalDate.of(2020, 1, day)));
      }
    }
    return rows;
  }

  private static String insert(Row row) {
    String shared =
        "%d, '%s', %s"
            .formatted(
                row.key(), row.handle(), row.joined() == null ? "NULL" : "'" + row.joined() + "'");
    return switch (row.type()) {
      case "Member" -> "INSERT INTO member VALUES (" + shared + ", 0);\n";
      case "Moderator" -> "INSERT INTO moderator VALUES (" + shared + ", 1, TRUE);\n";
      default -> "INSERT INTO administrator VALUES (" + shared + ", 1, 0, NULL);\n";
    };
  }
}
