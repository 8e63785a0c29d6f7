package dev.fresnel.conformance.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import graphql.GraphQLError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class ErrorsTest {
  @RegisterExtension static final Fixture DEPOT = Fixture.of(DepotSchema::create, Depot.ROWS);

  private static Client client(UnaryOperator<Api.Builder> settings) {
    return DEPOT.on(Database.H2).using(jdbi -> settings.apply(DepotSchema.builder(jdbi)).build());
  }

  private static Client client() {
    return DEPOT.on(Database.H2);
  }

  @Test
  void aClientExceptionShowsItsMessageCodeAndExtensions() {
    JsonNode error =
        client()
            .query("{ ok order(item: \"{0}$1\") }")
            .hasPartialData("{ok: 'ok', order: null}")
            .hasErrors("OUT_OF_STOCK at order")
            .errors()
            .get(0);
    assertThat(error.get("message").asString()).isEqualTo("Only 2 of {0}$1 left");
    assertThat(error.at("/extensions/left").asInt()).isEqualTo(2);
    assertThat(error.at("/extensions/shops")).isEqualTo(Jsons.tree("[{city: 'Oslo'}]"));
    assertThat(error.get("locations")).isEqualTo(Jsons.tree("[{line: 1, column: 6}]"));
  }

  @Test
  void anyOtherExceptionIsMaskedAndLoggedUnderTheIdThatTheClientSees() throws IOException {
    Request request = Request.of("{ broken }");
    for (Answer answer : List.of(client().execute(request), client().executeOnSchema(request))) {
      assertThat(answer.hasErrors("INTERNAL_SERVER_ERROR at broken").json())
          .doesNotContain("hunter2", "IOException");
      String id = answer.errors().get(0).at("/extensions/errorId").asString();
      assertThat(id).isNotBlank();
      assertThat(
              Files.readString(
                      Path.of(System.getProperty("org.slf4j.simpleLogger.logFile")),
                      StandardCharsets.ISO_8859_1)
                  .lines()
                  .dropWhile(line -> !line.contains(id))
                  .limit(3))
          .anyMatch(line -> line.contains("disk hunter2"));
    }
  }

  @OnEachDatabase
  void aFailedStatementShowsNoSqlAndSparesTheOtherFields(Client client) {
    Answer answer =
        client
            .query("{ ledgers { ledgerId } misspelt { crateId } crates { crateId } }")
            .hasErrors("INTERNAL_SERVER_ERROR at ledgers", "INTERNAL_SERVER_ERROR at misspelt");
    assertThat(answer.values("crates.crateId")).containsExactly("1", "2", "3", "4");
    assertThat(answer.json()).doesNotContainIgnoringCase("secret_");
  }

  @Test
  void debugShowsTheException() {
    Client client = client(builder -> builder.debug(true));
    Request request = Request.of("{ broken }");
    for (Answer answer : List.of(client.execute(request), client.executeOnSchema(request))) {
      assertThat(answer.hasError("INTERNAL_SERVER_ERROR").json())
          .contains("disk hunter2", "IOException");
    }
  }

  @Test
  void aFailedFutureIsAsItsException() {
    client().query("{ later }").hasErrors("CONFLICT at later").hasMessage("Too late");
  }

  @Test
  void aNullFromANonNullMethodIsAnErrorWithACode() {
    client()
        .query("{ ok promised }")
        .hasErrors("INTERNAL_SERVER_ERROR at promised")
        .hasPartialData("null");
  }

  @Test
  void eachParentFailsAlone() {
    client()
        .query("{ crates { weight } }")
        .hasPartialData("{crates: [{weight: 1}, {weight: null}, {weight: 3}, {weight: null}]}")
        .hasErrors("UNWEIGHED at crates.1.weight", "UNWEIGHED at crates.3.weight")
        .tookAtMost(1);
  }

  @Test
  void aNonNullFailureBlanksTheNearestNullableField() {
    Request request = Request.of("{ ok maybeCrates { inner { sureWeight } } }");
    for (Answer answer : List.of(client().execute(request), client().executeOnSchema(request))) {
      answer.hasPartialData("{ok: 'ok', maybeCrates: null}").hasError("UNWEIGHED");
    }
  }

  @Test
  void aResolverMayReportSeveralErrorsAndStillAnswer() {
    client()
        .query("{ prices(shops: [\"x1\", \"a\", \"x2\"]) }")
        .hasPartialData("{prices: ['a']}")
        .hasErrors("SHOP_DOWN at prices", "SHOP_DOWN at prices");
  }

  @Test
  void handlersLogReshapeAndDropInTheOrderThatTheyWereAdded() {
    List<String> log = new ArrayList<>();
    Client client =
        client(
            builder ->
                builder
                    .errorHandler(
                        (error, cause, request) -> {
                          log.add(request.viewer().id() + " " + cause.getClass().getSimpleName());
                          return error;
                        })
                    .errorHandler(
                        (error, cause, request) ->
                            cause instanceof IOException
                                ? GraphQLError.newError()
                                    .message("Try again")
                                    .path(error.getPath())
                                    .extensions(Map.of("code", "RETRY"))
                                    .build()
                                : error)
                    .errorHandler(
                        (error, cause, request) ->
                            "RETRY".equals(error.getExtensions().get("code")) ? error : null));
    client
        .as(Viewer.of("7"))
        .query("{ broken later }")
        .hasPartialData("{broken: null, later: null}")
        .hasErrors("RETRY at broken")
        .hasMessage("Try again");
    assertThat(log)
        .containsExactlyInAnyOrder(
            "7 IOException", "7 ClientException", "7 IOException", "7 ClientException");
  }

  @Test
  void handlersSeeRefusedRequestsToo() {
    client(
            builder ->
                builder.errorHandler(
                    (error, cause, request) ->
                        GraphQLError.newError()
                            .message("No")
                            .extensions(error.getExtensions())
                            .build()))
        .instrumented()
        .query("{ nope }")
        .wasRefused("BAD_USER_INPUT")
        .hasMessage("No");
  }

  @Test
  void aHandlerThatThrowsUnmasksNothing() {
    Answer answer =
        client(
                builder ->
                    builder.errorHandler(
                        (error, cause, request) -> {
                          throw new IllegalStateException(cause);
                        }))
            .query("{ ok broken }")
            .hasPartialData("{ok: 'ok', broken: null}")
            .hasErrors("INTERNAL_SERVER_ERROR at broken");
    assertThat(answer.json()).doesNotContain("hunter2");
  }

  @Test
  void messagesAreTranslatedByTheirTemplates() {
    Client client =
        client(
            builder ->
                builder.translator(
                    (template, locale) ->
                        locale.equals(Locale.GERMAN) && template.equals("Only {0} of {1} left")
                            ? "{1}: nur noch {0}"
                            : null));
    Request request = Request.of("{ order(item: \"Tee\") }");
    client.query(request.withLocale(Locale.GERMAN)).hasMessage("Tee: nur noch 2");
    client.query(request.withLocale(Locale.FRENCH)).hasMessage("Only 2 of Tee left");
  }

  @Test
  void fresnelsOwnMessagesAreTranslatedToo() {
    Client client =
        client(builder -> builder.translator((template, locale) -> "übersetzt " + template));
    for (String query :
        List.of(
            "{ guarded { crateId } }", "{ paged(first: 6) { data { crateId } } }", "{ broken }")) {
      assertThat(client.query(query).hasMessage("übersetzt").json()).doesNotContain("{0}");
    }
  }
}
