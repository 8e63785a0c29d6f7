package dev.fresnel.conformance.pairings;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Request;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** A column of some type, with a row for each value, under the keys 1, 2 and so on. */
final class Column implements AutoCloseable {
  private final Sandbox sandbox;
  private HikariDataSource pool;
  private Client client;
  private String list;

  Column(Database database) {
    sandbox = new Sandbox(database);
    client = Client.of(CellsSchema.create(sandbox.jdbi()), sandbox);
  }

  Column after(String script) {
    sandbox.run(script);
    return this;
  }

  /** Has Fresnel connect with more settings in its URL. */
  Column connectedWith(String settings) {
    pool = new HikariDataSource();
    pool.setJdbcUrl(sandbox.url() + settings);
    pool.setMaximumPoolSize(1);
    client = Client.of(CellsSchema.create(Jdbi.create(pool)), sandbox);
    return this;
  }

  /** The type and the values are SQL. */
  Column of(String type, String... values) {
    StringBuilder script =
        new StringBuilder("CREATE TABLE cell (id INT PRIMARY KEY, v " + type + ");\n");
    for (int i = 0; i < values.length; i++) {
      script.append("INSERT INTO cell VALUES (%d, %s);\n".formatted(i + 1, values[i]));
    }
    return after(script.toString());
  }

  /** Chooses the component, by the first word of its record's name in {@link Cells}. */
  Column as(String component) {
    list = component + "Cells";
    return this;
  }

  Client client() {
    return client;
  }

  Answer read() {
    return client.query("{ cells: " + list + " { nodes { v } } }");
  }

  Column reads(Object... values) {
    read().hasValues("cells.nodes.v", values);
    return this;
  }

  Column finds(String operator, Object... keys) {
    client
        .query(
            "{ cells: %s(first: 100, where: {v: {%s}}) { nodes { id } } }"
                .formatted(list, operator))
        .hasValues("cells.nodes.id", keys);
    return this;
  }

  /** Cursors lead through these rows, one at a time, in ascending order. */
  Column walks(Integer... keys) {
    List<Integer> seen = new ArrayList<>();
    String after = "null";
    for (boolean more = true; more && seen.size() <= keys.length; ) {
      Answer page =
          client
              .query(
                  "{ cells: %s(first: 1, after: %s, order: [{v: asc}]) { nodes { id } pageInfo { endCursor hasNextPage } } }"
                      .formatted(list, after))
              .hasNoErrors();
      page.values("cells.nodes.id").forEach(key -> seen.add(Integer.valueOf(key)));
      after = page.at("cells.pageInfo.endCursor").toString();
      more = page.at("cells.pageInfo.hasNextPage").asBoolean();
    }
    assertThat(seen).as(list).containsExactly(keys);
    return this;
  }

  /** Creates a row with a value, which is GraphQL. */
  Answer create(String value) {
    return client.execute(
        Request.of(
            "mutation { cell: create%s(input: {id: 99, v: %s}) { v } }".formatted(type(), value)));
  }

  /** What {@code verifyDatabase()} says of the component. */
  List<String> problems() {
    return client.api().verifyDatabase().stream()
        .filter(line -> line.contains(" " + type() + ".v "))
        .toList();
  }

  private String type() {
    return Character.toUpperCase(list.charAt(0)) + list.substring(1, list.length() - 1);
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.close();
    }
    sandbox.close();
  }
}
