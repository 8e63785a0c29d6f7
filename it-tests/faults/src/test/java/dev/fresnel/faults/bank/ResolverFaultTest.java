package dev.fresnel.faults.bank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.faults.bank.Teller.Mishap;
import dev.fresnel.faults.support.Front;
import dev.fresnel.faults.support.Reply;
import java.util.EnumSet;
import java.util.List;

class ResolverFaultTest {
  private static final List<String> OPERATIONS =
      List.of("{ readThen(mishap: %s) }", "mutation { writeThen(mishap: %s) }");

  @OnEachDatabase
  void whateverAResolverThrowsIsMaskedAndUndone(Database database) {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url())) {
      for (Mishap mishap : EnumSet.range(Mishap.UNCHECKED, Mishap.BAD_SQL)) {
        for (String operation : OPERATIONS) {
          for (Front front : Front.values()) {
            front.send(branch.api, Branch.request(operation.formatted(mishap))).isMasked();
            branch.isSound();
          }
        }
      }
      new Books(sandbox.url()).balance();
    }
  }

  @OnEachDatabase
  void aFutureThatNeverCompletesEndsAtTheDeadline(Database database) {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url())) {
      branch.send(Bank.opening("first"));
      for (String operation : OPERATIONS) {
        for (Front front : Front.values()) {
          front
              .send(branch.hurried(), Branch.request(operation.formatted(Mishap.ENDLESS_FUTURE)))
              .isPastItsDeadline();
          branch.isSound();
        }
      }
      new Books(sandbox.url()).balance();
    }
  }

  @OnEachDatabase
  void aResolversEndlessStatementIsCancelledAndItsTransactionUndone(Database database) {
    String digits = "(SELECT 1 AS n" + " UNION ALL SELECT 2".repeat(99) + ")";
    String endless =
        "UPDATE entry SET amount = (SELECT MAX(a.n + b.n + c.n + d.n + e.n + f.n)"
            + " FROM # a, # b, # c, # d, # e, # f)".replace("#", digits);
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url())) {
      branch.send(Bank.opening("first"));

      Front.EXECUTE
          .send(
              branch.hurried(),
              Branch.request("mutation { writeThenRun(sql: \"" + endless + "\") }"))
          .isPastItsDeadline();

      branch.send("mutation { writeThen(mishap: UNCHECKED) }").isMasked();
      branch.isSound();
      new Books(sandbox.url()).balance();
    }
  }

  @OnEachDatabase
  void aWriteIsNotAcknowledgedIfAnErrorThatTheResolverCaughtHasUndoneIt(Database database) {
    try (Sandbox sandbox = new Sandbox(database).run(Bank.TABLES);
        Branch branch = new Branch(sandbox.url())) {
      branch.send(Bank.opening("old"));

      Reply reply =
          branch.send(
              """
              mutation {
                renameAndTry(accountId: 1, name: "new", sql: "INSERT INTO entry VALUES (1, 1, 0)")
              }""");

      assertThat(new Books(sandbox.url()).names())
          .containsExactly(reply.succeeded() ? "new" : "old");
      branch.isSound();
    }
  }
}
