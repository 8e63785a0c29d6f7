package dev.fresnel.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.server.GraphQLServer;
import dev.fresnel.server.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Jdbi;
import tools.jackson.databind.json.JsonMapper;

/** Runs a few queries on an embedded database, and prints each with its SQL and its answer. */
public final class Demo {
  private static final List<String> QUERIES =
      List.of(
          """
          # Filter and sort through a relation, with a page of reports for each trail.
          {
            trails(where: {huts: {exists: true}}, order: [{nullsLast: {rating: desc}}], first: 2) {
              data { name minutes rating reports(first: 1) { data { walked remark } } }
              paginatorInfo { total }
            }
          }\
          """,
          """
          # An interface over two tables, sorted and paged as one list.
          {
            shelters(order: [{nullsFirst: {fee: asc}}], first: 2) {
              nodes { name fee ... on Hut { bunks } ... on Campsite { water } }
              pageInfo { hasNextPage }
            }
          }\
          """,
          """
          # A union.
          {
            search(text: "raven") {
              __typename
              ... on Trail { name grade }
              ... on Hut { name trail { name } }
            }
          }\
          """);

  private Demo() {}

  /** Runs from the module's directory. With {@code -Dserve=true}, it then serves GraphiQL. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Api api = GuideSchema.create(database());
    show(api, System.out);
    if (Boolean.getBoolean("serve")) {
      try (GraphQLServer server =
          GraphQLServer.builder()
              .port(Integer.getInteger("port", 8080))
              .route("/graphql", Route.of(api).withGraphiQL(true))
              .start()) {
        System.out.println(
            "\nGraphiQL, until Ctrl-C: http://127.0.0.1:" + server.port() + "/graphql");
        Thread.currentThread().join();
      }
    }
  }

  static Jdbi database() throws IOException {
    Jdbi jdbi = Jdbi.create("jdbc:h2:mem:guide;DB_CLOSE_DELAY=-1");
    try (InputStream script =
        Objects.requireNonNull(Demo.class.getResourceAsStream("/guide.sql"))) {
      String sql = new String(script.readAllBytes(), UTF_8);
      jdbi.useHandle(handle -> handle.createScript(sql).execute());
    }
    return jdbi;
  }

  static void show(Api api, PrintStream out) {
    out.println("Records:           " + Path.of("src/main/java").toAbsolutePath());
    out.println(
        "Generated SDL:     " + Path.of("target/classes/graphql/guide.graphqls").toAbsolutePath());
    out.println(
        "Generated sources: " + Path.of("target/generated-sources/annotations").toAbsolutePath());
    for (String query : QUERIES) {
      Request request = Request.of(query);
      out.println("\n" + query + "\n");
      api.explain(request).forEach(sql -> out.println("SQL> " + sql));
      out.println("\n" + new JsonMapper().readTree(api.execute(request).json()).toPrettyString());
    }
  }
}
