package dev.fresnel.conformance.writes.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.HostTransactions;
import dev.fresnel.runtime.Request;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whose transaction a mutation runs in, and when listeners hear of it. */
class TransactionTest {
  @RegisterExtension static final Stage JOURNAL = Journal.stage();

  private static final String DENMARK =
      "createCountry(input: {code: \"dk\", name: \"Denmark\"}) { code }";
  private static final String DUPLICATE =
      "putAll(countries: [{code: \"no\", people: 0}, {code: \"fi\", name: \"Sweden\"}]) { code }";
  private static final String COUNTRIES = "SELECT code, people FROM country";

  private final List<String> heard = new ArrayList<>();

  private Desk listening(Desk desk, Jdbi jdbi) {
    return desk.using(
        JournalSchema.builder(jdbi)
            .onChange(Journal.Country.class, change -> heard.add(change.row().code()))
            .build());
  }

  @OnEachFront
  void aMethodWithABodyIsOneTransaction(Desk desk) {
    Jdbi jdbi = desk.sandbox().jdbi();
    Desk own = listening(desk, jdbi);
    own.refuses(
        "BAD_USER_INPUT",
        Desk.mutation("found(code: \"dk\", fail: true)").withContext(Jdbi.class, jdbi));
    own.send(Desk.mutation("found(code: \"dk\", fail: false)").withContext(Jdbi.class, jdbi))
        .hasNoErrors();
    desk.has(COUNTRIES, "no|5", "se|10", "dk|1");
  }

  @OnEachFront
  void aMutationJoinsTheThreadsTransactionAndIsLostWithIt(Desk desk) {
    Jdbi jdbi = desk.sandbox().jdbi();
    Desk hosted = listening(desk, jdbi);
    assertThatThrownBy(
            () ->
                jdbi.useTransaction(
                    handle -> {
                      handle.execute("INSERT INTO country VALUES ('is', 'Iceland', 0)");
                      hosted.write(
                          "updateCountry(code: \"is\", input: {people: 1}) { code }" + DENMARK);
                      throw new IllegalStateException("the host gives up");
                    }))
        .hasMessage("the host gives up");
    desk.has(COUNTRIES, "no|5", "se|10");
    assertThat(heard).isEmpty();
  }

  @OnEachFront
  void aFailedMutationUndoesOnlyItselfAndListenersWaitForTheHost(Desk desk) {
    Jdbi jdbi = desk.sandbox().jdbi();
    Desk hosted = listening(desk, jdbi);
    jdbi.useTransaction(
        handle -> {
          hosted.write(DENMARK);
          hosted.send(DUPLICATE).hasError("CONFLICT");
          handle.execute("INSERT INTO country VALUES ('is', 'Iceland', 0)");
          assertThat(heard).isEmpty();
        });
    desk.has(COUNTRIES, "no|5", "se|10", "dk|null", "is|0");
    assertThat(heard).containsExactly("dk");
  }

  @OnEachFront
  void aMutationJoinsTheHandleInItsRequest(Desk desk) {
    Jdbi jdbi = desk.sandbox().jdbi();
    Desk hosted = listening(desk, jdbi);
    try (Handle handle = jdbi.open()) {
      Request request = Desk.mutation(DENMARK).withContext(Handle.class, handle);
      handle.begin();
      hosted.send(request).hasNoErrors();
      handle.rollback();
      desk.has(COUNTRIES, "no|5", "se|10");
      handle.begin();
      hosted.send(request).hasNoErrors();
      assertThat(heard).isEmpty();
      handle.commit();
    }
    desk.has(COUNTRIES, "no|5", "se|10", "dk|null");
    assertThat(heard).containsExactly("dk");
  }

  @OnEachFront
  void overOneConnectionInATransactionTheHostCommits(Desk desk) throws SQLException {
    try (Connection connection = DriverManager.getConnection(desk.sandbox().url())) {
      connection.setAutoCommit(false);
      Desk hosted = desk.using(JournalSchema.create(Jdbi.create(connection)));
      hosted.write(DENMARK);
      connection.rollback();

      desk.has(COUNTRIES, "no|5", "se|10");
      hosted.write(DENMARK);
      hosted.send(DUPLICATE).hasError("CONFLICT");
      connection.commit();
    }
    desk.has(COUNTRIES, "no|5", "se|10", "dk|null");
  }

  @OnEachFront
  void listenersWaitForAHostThatManagesItsOwnTransactions(Desk desk) throws SQLException {
    List<Runnable> waiting = new ArrayList<>();
    HostTransactions host =
        new HostTransactions() {
          @Override
          public boolean active() {
            return true;
          }

          @Override
          public void inNew(Runnable work) {
            throw new AssertionError("the host's transaction was not joined");
          }

          @Override
          public void afterCommit(Runnable action) {
            waiting.add(action);
          }
        };
    try (Connection connection = DriverManager.getConnection(desk.sandbox().url())) {
      connection.setAutoCommit(false);
      desk.using(
              JournalSchema.builder(Jdbi.create(connection))
                  .hostTransactions(host)
                  .onChange(Journal.Country.class, change -> heard.add(change.row().code()))
                  .build())
          .write(DENMARK);
      assertThat(heard).isEmpty();
      connection.commit();
    }
    waiting.forEach(Runnable::run);
    assertThat(heard).containsExactly("dk");
    desk.has(COUNTRIES, "no|5", "se|10", "dk|null");
  }

  @OnEachFront
  void overAPoolWithoutAutoCommitTheMutationCommits(Desk desk) {
    try (HikariDataSource pool = new HikariDataSource()) {
      pool.setJdbcUrl(desk.sandbox().url());
      pool.setAutoCommit(false);
      pool.setMaximumPoolSize(2);
      Desk pooled = listening(desk, Jdbi.create(pool));
      pooled.write(DENMARK);
      pooled.refuses("CONFLICT", DUPLICATE);
      desk.has(COUNTRIES, "no|5", "se|10", "dk|null");
    }
    assertThat(heard).containsExactly("dk");
  }

  @OnEachFront
  void listenersHearOfEachRowOnceOthersCanReadIt(Desk desk) {
    Desk watched =
        desk.using(
                JournalSchema.builder(desk.sandbox().jdbi())
                    .onChange(
                        Journal.Post.class,
                        change -> {
                          throw new IllegalStateException("a listener fails");
                        })
                    .onChange(
                        Journal.Post.class,
                        change ->
                            heard.add(
                                String.join(
                                    " ",
                                    change.kind().name(),
                                    change.before() == null ? "-" : change.before().title(),
                                    change.row().title(),
                                    change.viewer().id())))
                    .onChange(
                        Journal.Reply.class,
                        change ->
                            heard.add(
                                change.kind()
                                    + " "
                                    + desk.sandbox()
                                        .select(
                                            "SELECT body FROM reply WHERE reply_id = "
                                                + change.row().replyId())))
                    .onChange(Journal.Pet.class, change -> heard.add(change.row().name()))
                    .build())
            .as("ann");
    watched.write(
        """
        createPost(input: {title: "Rye", replies: {create: {body: "First"}}}) { title }
        updatePost(postId: 1, input: {title: "Spelt", replies: {delete: 2}}) { title }
        deletePost(postId: 2) { title }
        restorePost(postId: 3) { title }
        deleteDog(petId: 2) { name }""");
    assertThat(heard)
        .containsExactly(
            "CREATED - Rye ann",
            "CREATED [First]",
            "UPDATED Bread Spelt ann",
            "DELETED []",
            "DELETED Soup Soup ann",
            "RESTORED Burnt Burnt ann",
            "Rex");
  }
}
