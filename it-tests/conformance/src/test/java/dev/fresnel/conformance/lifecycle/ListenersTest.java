package dev.fresnel.conformance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Tracing;
import graphql.GraphQLError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ListenersTest {
  @RegisterExtension static final Fixture DEPOT = Fixture.of(DepotSchema::create, Depot.ROWS);

  private static final Request NESTED = Request.of("query Nested { crates { inner { crateId } } }");
  private static final List<BiFunction<Client, Request, Answer>> FRONTS =
      List.of(Client::execute, Client::executeOnSchema);

  /** Writes down what it hears, and hands that to the client. */
  private static final class Diary implements RequestListener {
    private final List<String> heard = new ArrayList<>();
    private final List<String> sql = new ArrayList<>();

    @Override
    public void phase(Phase phase, Duration took) {
      heard.add(phase.name());
    }

    @Override
    public void field(String coordinate, int parents, Duration took) {
      heard.add(coordinate + " for " + parents);
    }

    @Override
    public void statement(String text, Duration took, int rows) {
      heard.add(rows + " rows");
      sql.add(text);
    }

    @Override
    public void finished(List<GraphQLError> errors, Map<String, Object> extensions) {
      extensions.put("heard", heard);
      extensions.put("sql", sql);
      extensions.put("errors", errors.size());
    }
  }

  private static Client listening(Client client, Function<Request, RequestListener> listener) {
    return client
        .using(jdbi -> DepotSchema.builder(jdbi).listener(listener).build())
        .instrumented();
  }

  private static JsonNode extension(Answer answer, String path) {
    return Jsons.tree(answer.json()).at("/extensions/" + path);
  }

  private static List<String> texts(Answer answer, String path) {
    return extension(answer, path).valueStream().map(JsonNode::asString).toList();
  }

  @OnEachDatabase
  void aListenerHearsEachPhaseFieldAndStatementInOrder(Client client) {
    for (var front : FRONTS) {
      Answer answer = front.apply(listening(client, request -> new Diary()), NESTED).hasNoErrors();
      assertThat(texts(answer, "heard"))
          .containsExactly(
              "PARSE",
              "VALIDATE",
              "4 rows",
              "Query.crates for 1",
              "3 rows",
              "Crate.inner for 4",
              "EXECUTE");
      assertThat(texts(answer, "sql"))
          .isEqualTo(answer.statements().stream().map(Executed::sql).toList());
    }
  }

  @OnEachDatabase(Database.H2)
  void aCachedTextSkipsParsingAndValidation(Client shared) {
    Client client = listening(shared, request -> new Diary());
    client.execute(NESTED);
    assertThat(texts(client.execute(NESTED), "heard"))
        .contains("EXECUTE")
        .doesNotContain("PARSE", "VALIDATE");
  }

  @OnEachDatabase
  void aFailedStatementAndItsErrorAreHeard(Client client) {
    for (var front : FRONTS) {
      Answer answer =
          front.apply(
              listening(client, request -> new Diary()), Request.of("{ misspelt { crateId } }"));
      assertThat(texts(answer, "heard")).contains("-1 rows");
      assertThat(extension(answer, "errors").asInt()).isEqualTo(1);
    }
  }

  @OnEachDatabase(Database.H2)
  void aRefusedRequestFinishesToo(Client client) {
    for (var front : FRONTS) {
      for (String query : List.of("{ nope }", "{")) {
        Answer answer =
            front
                .apply(listening(client, request -> new Diary()), Request.of(query))
                .wasRefused("BAD_USER_INPUT");
        assertThat(extension(answer, "errors").toString()).as(answer.json()).isEqualTo("1");
      }
    }
  }

  @OnEachDatabase(Database.H2)
  void statementsAreHeardOnABareGraphQlJava(Client client) {
    Diary diary = new Diary();
    client
        .using(jdbi -> DepotSchema.builder(jdbi).listener(request -> diary).build())
        .executeOnSchema(NESTED);
    assertThat(diary.heard).containsSubsequence("4 rows", "3 rows");
  }

  @OnEachDatabase(Database.H2)
  void aListenerThatThrowsChangesNothing(Client client) {
    RequestListener failing =
        new RequestListener() {
          @Override
          public void phase(Phase phase, Duration took) {
            throw new IllegalStateException();
          }

          @Override
          public void statement(String sql, Duration took, int rows) {
            throw new IllegalStateException();
          }

          @Override
          public void finished(List<GraphQLError> errors, Map<String, Object> extensions) {
            throw new IllegalStateException();
          }
        };
    listening(client, request -> failing).query(NESTED).hasValues("crates.inner.crateId", 2, 3, 4);
    listening(
            client,
            request -> {
              throw new IllegalStateException();
            })
        .query(NESTED)
        .hasValues("crates.inner.crateId", 2, 3, 4);
  }

  @OnEachDatabase(Database.H2)
  void tracingReportsPhasesFieldsAndStatements(Client client) {
    for (var front : FRONTS) {
      JsonNode tracing =
          extension(
              front.apply(listening(client, Tracing::new), NESTED.withOperationName("Nested")),
              "tracing");
      assertThat(tracing.get("operation").asString()).isEqualTo("Nested");
      assertThat(tracing.get("phases").propertyNames())
          .containsExactly("parse", "validate", "execute");
      assertThat(tracing.get("fields").findValuesAsString("field"))
          .containsExactly("Query.crates", "Crate.inner");
      assertThat(tracing.get("statements").findValuesAsString("rows")).containsExactly("4", "3");
    }
  }

  @OnEachDatabase(Database.H2)
  void withoutAListenerAResponseHasNoExtensions(Client client) {
    assertThat(Jsons.tree(client.execute(NESTED).json()).propertyNames()).containsExactly("data");
  }
}
