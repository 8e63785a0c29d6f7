package dev.fresnel.conformance.tenancy;

import static dev.fresnel.conformance.harness.Database.H2;
import static dev.fresnel.conformance.harness.Database.POSTGRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Servers;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Request;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.testing.exporter.InMemorySpanExporter;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleCallbackDecorator;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jdbi.v3.opentelemetry.JdbiOpenTelemetryPlugin;
import org.junit.jupiter.api.extension.RegisterExtension;

class JdbiHooksTest {
  private static final String MEMOS = "{ memos { body } }";
  private static final String UPDATE =
      "mutation { updateMemo(memoId: 1, input: {body: \"north\"}) { body } }";

  @RegisterExtension
  static final Fixture OFFICE =
      Fixture.of(OfficeSchema::create, Office.TABLE + "INSERT INTO memo VALUES (1, 'north');");

  private static StatementCustomizer recording(List<String> seen) {
    return new StatementCustomizer() {
      @Override
      public void beforeExecution(PreparedStatement statement, StatementContext context) {
        seen.add(context.getRawSql());
      }
    };
  }

  @OnEachDatabase
  void anApiThatIsBuiltInsideAResolverHasTheHooksThatItWasBuiltWith(Client shared) {
    Jdbi jdbi = shared.sandbox().jdbi();
    List<String> seen = new ArrayList<>();
    Office.Delegate nested =
        handle -> {
          jdbi.addCustomizer(recording(seen));
          OfficeSchema.create(jdbi).execute(Request.of(MEMOS));
          return jdbi.withHandle(
              current -> current.equals(handle) ? "same handle" : "another handle");
        };

    String answer =
        OfficeSchema.create(jdbi)
            .execute(Request.of("{ delegated }").withContext(Office.Delegate.class, nested))
            .json();

    assertThat(answer).isEqualTo("{\"data\":{\"delegated\":\"same handle\"}}");
    assertThat(seen).singleElement().asString().containsIgnoringCase("memo");
    assertThat(shared.sandbox().openConnections()).isZero();
  }

  @OnEachDatabase
  void everyStatementPassesHooksThatWereAddedAfterTheApiWasBuilt(Client shared) {
    Jdbi jdbi = shared.sandbox().jdbi();
    Client client = Client.of(OfficeSchema.create(jdbi), shared.sandbox());
    client.query(MEMOS).hasNoErrors();
    List<String> customized = new ArrayList<>();
    List<String> built = new ArrayList<>();
    InMemorySpanExporter spans = InMemorySpanExporter.create();
    SdkTracerProvider tracing =
        SdkTracerProvider.builder().addSpanProcessor(SimpleSpanProcessor.create(spans)).build();
    jdbi.addCustomizer(recording(customized));
    jdbi.installPlugin(
        new JdbiOpenTelemetryPlugin(OpenTelemetrySdk.builder().setTracerProvider(tracing).build()));
    jdbi.setStatementBuilderFactory(
        unused ->
            new DefaultStatementBuilder() {
              @Override
              public PreparedStatement create(
                  Connection connection, String sql, StatementContext context) throws SQLException {
                built.add(sql);
                return super.create(connection, sql, context);
              }
            });

    List<String> sent =
        client.execute(Request.of(UPDATE)).hasNoErrors().statements().stream()
            .map(Executed::exactSql)
            .toList();

    assertThat(sent)
        .anyMatch(sql -> sql.startsWith("UPDATE"))
        .isEqualTo(customized)
        .isEqualTo(built);
    assertThat(spans.getFinishedSpanItems())
        .map(span -> span.getAttributes().get(JdbiOpenTelemetryPlugin.SQL))
        .isEqualTo(sent);
  }

  @OnEachDatabase(H2)
  void aCustomizerOfTheHostsHandleRuns(Client client) {
    List<String> seen = new ArrayList<>();
    try (Handle handle = client.sandbox().jdbi().open().addCustomizer(recording(seen))) {
      client.query(Request.of(MEMOS).withContext(Handle.class, handle)).hasNoErrors();
    }
    assertThat(seen).hasSize(2);
  }

  @OnEachDatabase
  void anExceptionHandlerMayChooseTheError(Client shared) {
    Jdbi jdbi = shared.sandbox().jdbi();
    jdbi.getConfig(SqlStatements.class)
        .addExceptionHandler(
            (e, context) -> {
              throw new ClientException(ErrorCode.CONFLICT, "Handled");
            });
    Client.of(OfficeSchema.create(jdbi))
        .query("mutation { createMemo(input: {memoId: 1, body: \"x\"}) { body } }")
        .hasMessage("Handled");
  }

  @OnEachDatabase(POSTGRES)
  void aDecoratorWrapsTheWorkAndMayGiveItATransaction(Client shared) {
    String schema = shared.sandbox().select("SELECT current_schema()").get(0);
    Jdbi jdbi = Jdbi.create(Servers.url("FRESNEL_POSTGRES_URL"));
    List<String> order = new ArrayList<>();
    jdbi.setHandleCallbackDecorator(
        new HandleCallbackDecorator() {
          @Override
          public <R, X extends Exception> HandleCallback<R, X> decorate(
              HandleCallback<R, X> callback) {
            return outer ->
                outer.inTransaction(
                    handle -> {
                      handle.execute("SET LOCAL search_path = " + schema);
                      R result = callback.withHandle(handle);
                      order.add("callback");
                      return result;
                    });
          }
        });
    Client client =
        Client.of(
            OfficeSchema.builder(jdbi)
                .onChange(Office.Memo.class, change -> order.add("listener"))
                .build());

    client.execute(Request.of(UPDATE)).has("updateMemo.body", "'north'");
    assertThat(order).containsExactly("callback", "listener");
    client.query("{ first memos { body } }").hasData("{first: 'north', memos: [{body: 'north'}]}");
  }

  @OnEachDatabase(POSTGRES)
  void tablesAreFoundInTheSchemaThatACustomizerSelects(Client shared) {
    String schema = shared.sandbox().select("SELECT current_schema()").get(0);
    Jdbi jdbi = Jdbi.create(Servers.url("FRESNEL_POSTGRES_URL"));
    jdbi.addCustomizer(
        new StatementCustomizer() {
          @Override
          public void beforeExecution(PreparedStatement statement, StatementContext context)
              throws SQLException {
            context.getConnection().setSchema(schema);
          }
        });
    Client.of(OfficeSchema.create(jdbi)).query(MEMOS).hasValues("memos.body", "north");
  }
}
