package dev.fresnel.faults.bank;

import static dev.fresnel.conformance.harness.Database.MARIADB;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.faults.support.Front;
import dev.fresnel.faults.support.Relay;
import dev.fresnel.faults.support.Reply;
import dev.fresnel.faults.support.Waiting;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** A connection is cut at each message of a request in turn, in both directions. */
class CutConnectionTest {
  @OnEachDatabase({POSTGRES, MARIADB})
  void aReadFailsCleanly(Database database) throws IOException {
    cutReads(database, "read", branch -> branch.api);
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aReadOfOneSnapshotFailsCleanly(Database database) throws IOException {
    cutReads(database, "snapshot", branch -> branch.builder().snapshotReads(true).build());
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aFirstRequestRemembersNothingOfACatalogueThatItHalfRead(Database database)
      throws IOException {
    Api[] latest = new Api[1];
    sweep(
        database,
        "first read",
        branch -> latest[0] = branch.builder().build(),
        name -> Branch.READ,
        (name, reply) ->
            assertThat(
                    Front.EXECUTE
                        .send(latest[0], Branch.request(Branch.READ))
                        .at("/accounts/nodes/0/entries"))
                .hasSize(2));
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aWriteIsWholeOrAbsentAndIsThereIfAcknowledged(Database database) throws IOException {
    List<String> acknowledged = new ArrayList<>();
    List<String> failed = new ArrayList<>();

    List<String> stored =
        sweep(
            database,
            "write",
            branch -> branch.api,
            Bank::opening,
            (name, reply) -> (reply.succeeded() ? acknowledged : failed).add(name));

    assertThat(stored).containsAll(acknowledged);
    assertThat(stored.stream().filter(name -> !name.equals("next"))).doesNotHaveDuplicates();
    assertThat(failed).as("those cut before the commit").anyMatch(name -> !stored.contains(name));
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aWriteWhoseCommitIsNotAnsweredFailsAndIsNotRepeated(Database database) throws IOException {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Relay relay = new Relay(sandbox.url());
        // PostgreSQL's driver spells out a connection's first commit only, so no write comes
        // before.
        Branch branch = new Branch(relay.url())) {
      relay.cutAtReplyToCommit();

      branch.send(Bank.opening("unanswered")).isMasked();

      branch.isSound();
      Books books = new Books(sandbox.url());
      assertThat(books.names()).containsExactlyInAnyOrder("unanswered", "next");
      books.balance();
    }
  }

  /** PostgreSQL's driver waits for the answer to a cancel, which a silent server never gives. */
  @OnEachDatabase(POSTGRES)
  void aCancelThatHangsHoldsUpNoOtherRequestsDeadline(Database database) throws IOException {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Relay relay = new Relay(sandbox.url());
        Branch other = new Branch(sandbox.url());
        Handle held = Jdbi.open(relay.url() + "&cancelSignalTimeout=600");
        Handle rival = Jdbi.open(sandbox.url())) {
      Api hurried = other.hurried();
      Request read = Branch.request(Branch.READ).withContext(Handle.class, held);
      Waiting.until("a read is in time", () -> Front.EXECUTE.send(hurried, read).succeeded());
      rival.begin().execute("LOCK TABLE account");
      relay.fallSilent();
      Future<Reply> stuck = Waiting.meanwhile(() -> Front.EXECUTE.send(hurried, read));
      Waiting.until("the statement and its cancel are lost", () -> relay.swallowed() > 1);

      Front.EXECUTE.send(hurried, Branch.request(Branch.READ)).isPastItsDeadline();

      assertThat(stuck).isNotDone();
      rival.rollback();
      relay.recover();
      Waiting.result(stuck).isPastItsDeadline();
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void aTransactionThatTheServerKillsIsUndone(Database database) {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url())) {
      branch.send(Bank.opening("first"));
      String whoAmI = database == POSTGRES ? "SELECT pg_backend_pid()" : "SELECT CONNECTION_ID()";
      int id = branch.jdbi.withHandle(handle -> handle.select(whoAmI).mapTo(int.class).one());
      Future<Reply> move =
          Waiting.meanwhile(() -> branch.send("mutation { move(from: 1, to: 2, amount: 3) }"));
      branch.teller.awaitPaused(1);

      sandbox.run(
          database == POSTGRES ? "SELECT pg_terminate_backend(" + id + ", 60000)" : "KILL " + id);
      branch.teller.resume(1);

      Waiting.result(move).isMasked();
      branch.isSound();
      new Books(sandbox.url()).balance();
    }
  }

  @OnEachDatabase({POSTGRES, MARIADB})
  void theDriversSocketTimeoutEndsARequestToASilentDatabase(Database database) throws IOException {
    String timeout = "&socketTimeout=" + (database == POSTGRES ? 2 : 2000);
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Relay relay = new Relay(sandbox.url());
        Branch branch = new Branch(relay.url() + timeout)) {
      Waiting.until("an account is open", () -> branch.send(Bank.opening("first")).succeeded());
      Future<Reply> read = Waiting.meanwhile(() -> branch.send("{ growth }"));
      branch.teller.awaitPaused(1);

      relay.fallSilent();
      branch.teller.resume(1);

      Waiting.result(read).isMasked();
      assertThat(relay.swallowed()).isPositive();
      relay.recover();
      Waiting.until("a read works", () -> branch.send(Branch.READ).succeeded());
    }
  }

  private static void cutReads(Database database, String what, Function<Branch, Api> api)
      throws IOException {
    Api[] warm = new Api[1];
    sweep(
        database,
        what,
        branch -> warm[0] = warm[0] == null ? api.apply(branch) : warm[0],
        name -> Branch.READ,
        (name, reply) -> {
          if (reply.succeeded()) {
            assertThat(reply.at("/accounts/nodes/0/entries")).hasSize(2);
          }
        });
  }

  /** Cuts ever later, until a request gets through whole, and gives the names that are stored. */
  private static List<String> sweep(
      Database database,
      String what,
      Function<Branch, Api> apis,
      UnaryOperator<String> query,
      BiConsumer<String, Reply> outcome)
      throws IOException {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Relay relay = new Relay(sandbox.url());
        Branch branch = new Branch(relay.url())) {
      branch.send(Bank.opening("first"));
      Front.EXECUTE.send(apis.apply(branch), Branch.request(Branch.READ));
      int cuts = 0;
      int failures = 0;
      for (Front front : Front.values()) {
        boolean cut = true;
        for (int message = 1; cut; message++) {
          String name = front + " " + message;
          Api api = apis.apply(branch);
          // A pool tests a connection that has been idle, which would shift the count.
          branch.api.ready();
          relay.cutAt(message);
          Reply reply = front.send(api, Branch.request(query.apply(name)));
          cut = relay.disarm();
          cuts += cut ? 1 : 0;
          if (!reply.succeeded()) {
            assertThat(cut).as("%s", reply).isTrue();
            reply.isMasked();
            failures++;
          }
          outcome.accept(name, reply);
          branch.isSound();
        }
      }
      System.out.printf("%s, %s: %d cuts, %d failed requests%n", database, what, cuts, failures);
      assertThat(failures).isGreaterThanOrEqualTo(8);
      Books books = new Books(sandbox.url());
      books.balance();
      return books.names();
    }
  }
}
