package dev.fresnel.conformance.background;

import static dev.fresnel.conformance.harness.Database.H2;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.streams.Inbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.StatementContext;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Fresnel's own threads go on working after an {@link Error}. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SurvivingErrorsTest {
  @RegisterExtension static final Fixture MILL = Fixture.of(MillSchema::create, Mill.TABLES);

  @OnEachDatabase(H2)
  void statementsAreStillCancelledAfterACancelRanOutOfMemory(Client shared) {
    AtomicInteger cancels = new AtomicInteger();
    Jdbi jdbi = shared.sandbox().jdbi();
    jdbi.setStatementBuilderFactory(
        unused ->
            new DefaultStatementBuilder() {
              @Override
              public PreparedStatement create(
                  Connection connection, String sql, StatementContext context) throws SQLException {
                return failingFirstCancel(super.create(connection, sql, context), cancels);
              }
            });
    Limits limits = Limits.defaults().withDeadline(Duration.ofMillis(300));
    Client client = Client.of(MillSchema.builder(jdbi).limits(limits).build());

    // On a busy machine, the deadline may pass before the statement starts.
    while (cancels.get() < 3) {
      client.execute(Request.of("{ sacks { sackId } }")).hasError("LIMIT_EXCEEDED");
    }
  }

  private static PreparedStatement failingFirstCancel(
      PreparedStatement statement, AtomicInteger cancels) {
    return (PreparedStatement)
        Proxy.newProxyInstance(
            SurvivingErrorsTest.class.getClassLoader(),
            new Class<?>[] {PreparedStatement.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("cancel") && cancels.incrementAndGet() == 1) {
                throw new OutOfMemoryError("As the test has asked");
              }
              try {
                return method.invoke(statement, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  @OnEachDatabase(H2)
  void anErrorInOneSubscriptionEndsOnlyThatOne(Client client) {
    Api api = client.api();
    Inbox bystander =
        Inbox.direct(api, Request.of("subscription { turned { number } }"), Long.MAX_VALUE);
    Request failing = Request.of("subscription { turned { load } }");

    // More errors than the pool has threads.
    for (int i = 1; i <= 4 * Runtime.getRuntime().availableProcessors() + 8; i++) {
      List<Inbox> victims = List.of(Inbox.direct(api, failing, 9), Inbox.onSchema(api, failing, 9));
      MillSchema.turnedTopic(api).publish(new Mill.Turn(-i));

      victims.forEach(
          inbox ->
              assertThat(inbox.next().toString())
                  .containsAnyOf("INTERNAL_SERVER_ERROR", "onError"));
      assertThat(bystander.next().at("/data/turned/number").asInt()).isEqualTo(-i);
    }
  }
}
