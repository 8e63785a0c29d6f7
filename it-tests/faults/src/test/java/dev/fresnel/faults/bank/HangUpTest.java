package dev.fresnel.faults.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.faults.support.Waiting;
import dev.fresnel.server.GraphQLServer;
import dev.fresnel.server.Identity;
import dev.fresnel.server.Route;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;

/** What a client of the server can do to the one connection of its pool. */
class HangUpTest {
  private static final List<String> LARGE =
      List.of(
          "{ accounts { nodes { name } } paper(length: 8000000) }",
          "{ accounts { nodes { name ... @defer { entries { amount } } } } paper(length: 8000000) }");

  @OnEachDatabase
  void aClientThatStopsReadingAndThenHangsUpHoldsNoConnection(Database database) throws Exception {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url());
        GraphQLServer server = serve(branch)) {
      Customer ann = new Customer(server.port(), "ann");
      ann.send(Bank.opening("first"));
      for (String query : LARGE) {
        for (String accept : List.of("application/json", "text/event-stream")) {
          try (Socket socket = post(server, accept, query)) {
            assertThat(new String(socket.getInputStream().readNBytes(2000), UTF_8))
                .contains("first", "xxx");
            assertThat(ann.send(Branch.READ).at("/accounts/nodes/0/entries")).hasSize(2);
          }
        }
      }
      // The last deferred part may still be under way.
      Branch.awaitRest();
      branch.isSound();
    }
  }

  @OnEachDatabase
  void aWriteWhoseClientHangsUpIsFinishedWhole(Database database) throws Exception {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url());
        GraphQLServer server = serve(branch)) {
      branch.send(Bank.opening("first"));
      Socket socket = post(server, "*/*", "mutation { move(from: 1, to: 2, amount: 3) }");
      branch.teller.awaitPaused(1);

      socket.close();
      branch.teller.resume(1);

      Waiting.until("the connection is free", branch.api::ready);
      assertThat(sandbox.select("SELECT amount FROM entry ORDER BY entry_id"))
          .containsExactly("2", "-2");
      branch.isSound();
    }
  }

  @OnEachDatabase
  void aResolverThatRunsOutOfMemoryFailsOnlyItsRequest(Database database) throws Exception {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url());
        GraphQLServer server = serve(branch)) {
      new Customer(server.port(), "ann")
          .send("mutation { writeThen(mishap: ALLOCATION) }")
          .isMasked();

      branch.isSound();
      new Books(sandbox.url()).balance();
    }
  }

  private static GraphQLServer serve(Branch branch) {
    Route route = Route.of(branch.api).withAuthenticator(caller -> Identity.of(Branch.ANN));
    return GraphQLServer.builder().port(0).threads(2).route("/graphql", route).start();
  }

  /** Closing the socket resets its connection. */
  private static Socket post(GraphQLServer server, String accept, String query) throws IOException {
    String body = Jsons.text(Map.of("query", query));
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.port());
    socket.setSoLinger(true, 0);
    socket.setSoTimeout((int) Waiting.PATIENCE.toMillis());
    String head =
        """
        POST /graphql HTTP/1.1\r
        Host: localhost\r
        Accept: %s\r
        Content-Type: application/json\r
        Content-Length: %d\r
        \r
        """;
    socket.getOutputStream().write((head.formatted(accept, body.length()) + body).getBytes(UTF_8));
    return socket;
  }
}
