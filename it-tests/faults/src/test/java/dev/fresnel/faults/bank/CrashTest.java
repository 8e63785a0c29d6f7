package dev.fresnel.faults.bank;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.faults.support.OwnServer;
import dev.fresnel.faults.support.Reply;
import dev.fresnel.faults.support.Waiting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A process dies while several clients are writing. */
class CrashTest {
  private static final int WRITERS = 4;
  private static final int WRITES = 100;

  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();

  @TempDir Path directory;

  private interface Line {
    Reply send(String query) throws IOException, InterruptedException;
  }

  @OnEachDatabase
  void acknowledgedWritesSurviveAKillOfTheServer(Database database) throws IOException {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES)) {
      Books books =
          database == H2
              ? new Books("jdbc:h2:" + directory.resolve("bank") + ";WRITE_DELAY=0").withTables()
              : new Books(sandbox.url());
      try (Node node = new Node(books.url())) {
        List<Future<Reply>> writers = write(new Customer(node.port(), "ann")::send);

        assertThat(node.kill()).as("the status of SIGKILL").isEqualTo(128 + 9);

        assertThat(writers).map(Waiting::result).containsOnlyNulls();
      }
      assertThat(books.names()).containsAll(acknowledged).doesNotHaveDuplicates();
      books.balance();
      try (Branch successor = new Branch(books.url())) {
        assertThat(successor.api.ready()).isTrue();
        successor.isSound();
      }
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void anApiOutlivesACrashOfItsDatabase(Database database) throws Exception {
    try (OwnServer server = new OwnServer(database, directory)) {
      server.start();
      Books books = new Books(server.url()).withTables();
      try (Branch branch =
          new Branch(
              server.url(),
              pool -> {
                pool.setMaximumPoolSize(WRITERS);
                pool.setConnectionTimeout(1000);
              })) {
        List<Future<Reply>> writers = write(branch::send);

        server.crash();

        writers.forEach(writer -> Waiting.result(writer).isMasked());
        branch.send(Branch.READ).isMasked();
        assertThat(branch.api.ready()).isFalse();

        server.start();

        Waiting.until("the API is ready", branch.api::ready);
        assertThat(books.names()).containsAll(acknowledged).doesNotHaveDuplicates();
        books.balance();
        branch.isSound();
      }
    }
  }

  /**
   * Starts writers, and returns once they are well under way. Each goes on until it fails, and
   * gives the reply that said so, or null if none came.
   */
  private List<Future<Reply>> write(Line line) {
    List<Future<Reply>> writers =
        IntStream.range(0, WRITERS)
            .mapToObj(writer -> Waiting.meanwhile(() -> writeUntilFailure(line, writer)))
            .toList();
    Waiting.until(
        "enough is written",
        () -> acknowledged.size() >= WRITES || writers.stream().anyMatch(Future::isDone));
    assertThat(writers.stream().filter(Future::isDone).map(Waiting::result)).isEmpty();
    return writers;
  }

  private Reply writeUntilFailure(Line line, int writer) throws InterruptedException {
    try {
      for (int i = 0; ; i++) {
        String name = writer + "-" + i;
        Reply reply = line.send(Bank.opening(name));
        if (reply.succeeded()) {
          acknowledged.add(name);
        } else if (!reply.codes().equals(List.of("CONFLICT"))) {
          return reply;
        }
      }
    } catch (IOException gone) {
      return null;
    }
  }
}
