package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
  @RegisterExtension final Site site = new Site();

  @Test
  void eachRouteHasItsOwnAuthenticator() {
    Route staff = Route.of(site.api).withAuthenticator(Site::signIn);
    Client client =
        site.start(builder -> builder.route("/v1/staff", staff))
            .with("Authorization", "bearer anne");

    assertThat(client.at("/v1/staff").query("{ me }").at("data.me")).isEqualTo("anne@Bath");
    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
  }

  @Test
  void viewersWhoShareAConnectionAreKeptApart() {
    Client client = site.startRoute(route -> route.withAuthenticator(Site::signIn));

    for (String token : List.of("anne", "anne", "ANNE", "Anne")) {
      assertThat(client.with("Authorization", "Bearer " + token).query("{ me }").at("data.me"))
          .isEqualTo(token + "@Bath");
    }
    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
  }

  @Test
  void anAuthenticatorReadsCookiesAndTheAddress() {
    Authenticator cookies =
        caller ->
            Identity.of(Viewer.of(caller.cookie("id") + " " + caller.address().getHostAddress()));
    Client client =
        site.startRoute(route -> route.withAuthenticator(cookies))
            .with("Cookie", "uid=1; id=\"a=b\"; x");

    assertThat(client.query("{ me }").at("data.me")).isEqualTo("a=b 127.0.0.1");
    try (Peer peer = client.socket().init()) {
      assertThat(Answer.at(peer.subscribe("1", "{ me }").next(), "payload.data.me"))
          .isEqualTo("a=b 127.0.0.1");
    }
  }

  @Test
  void aRefusedCallerGets401AndRunsNothing() {
    Client client = site.startRoute(route -> route.withAuthenticator(Site::signIn));

    Answer answer =
        client.with("Authorization", "Bearer expired").query("mutation { addBook(title: \"x\") }");

    answer.assertRefused(401, "UNAUTHENTICATED", "The token has expired");
    assertThat(answer.header("WWW-Authenticate")).isEqualTo("Bearer");
    assertThat(site.books()).isEqualTo(2);
  }

  @Test
  void aSocketSignsInWithItsConnectionParameters() {
    Client client = site.startRoute(route -> route.withAuthenticator(Site::signIn));

    try (Peer anne = client.socket().init("{\"authorization\":\"Bearer anne\"}");
        Peer late = client.socket()) {
      assertThat(Answer.at(anne.subscribe("1", "{ me }").next(), "payload.data.me"))
          .isEqualTo("anne@Bath");
      late.send(
          "{\"type\":\"connection_init\",\"payload\":{\"Authorization\":\"Bearer expired\"}}");
      assertThat(late.next()).isEqualTo("closed 4403 The token has expired");
    }
  }

  @Test
  void aHookThatBreaksIsMasked() {
    Authenticator broken =
        caller -> {
          throw new IllegalStateException("the password is hunter2");
        };
    Client client = site.startRoute(route -> route.withAuthenticator(broken));

    Answer answer = client.query("{ me }");

    answer.assertRefused(500, "INTERNAL_SERVER_ERROR", "Internal server error");
    assertThat(answer.at("errors.0.extensions.errorId")).isNotNull();
    assertThat(answer.text()).doesNotContain("hunter2");
    try (Peer peer = client.socket()) {
      assertThat(peer.send("{\"type\":\"connection_init\"}").next())
          .isEqualTo("closed 4500 Internal server error");
    }
  }

  @Test
  void aRefusalThatCannotBeWrittenAsJsonIsStillAnswered() {
    Authenticator odd =
        caller -> {
          throw new ClientException("ODD", "Odd").withExtension("lock", new Object());
        };

    site.startRoute(route -> route.withAuthenticator(odd))
        .query("{ me }")
        .assertRefused(500, "INTERNAL_SERVER_ERROR", "Internal server error");
  }

  @Test
  void middlewareNestsAroundEachOperationOfABatchWhichAuthenticatesOnce() {
    List<String> log = new CopyOnWriteArrayList<>();
    Authenticator logged =
        caller -> {
          log.add("authenticate");
          return Identity.of(Viewer.of("x"));
        };
    Client client =
        site.startRoute(
            route ->
                route
                    .withAuthenticator(logged)
                    .withMiddleware(step("a", log))
                    .withMiddleware(step("b", log)));

    client.post(Collections.nCopies(2, Client.body("{ me }")).toString());

    assertThat(log)
        .containsExactly(
            "authenticate",
            "a x",
            "b xa",
            "b {me=xab}",
            "a {me=xab}",
            "a x",
            "b xa",
            "b {me=xab}",
            "a {me=xab}");
  }

  @Test
  void middlewareRunsOnASocketToo() {
    List<String> log = new CopyOnWriteArrayList<>();
    Client client =
        site.startRoute(
            route -> route.withAuthenticator(Site::signIn).withMiddleware(step("a", log)));

    try (Peer peer = client.with("Authorization", "Bearer x").socket().init()) {
      peer.subscribe("1", "{ me }").next();
    }

    assertThat(log).containsExactly("a x", "a {me=xa@Bath}");
  }

  @ParameterizedTest
  @CsvSource({
    "FORBIDDEN, 403",
    "NOT_FOUND, 404",
    "CONFLICT, 409",
    "LIMIT_EXCEEDED, 429",
    "MINE, 400"
  })
  void theCodeOfARefusalSetsItsStatus(String code, int status) {
    RouteMiddleware refusing =
        (caller, request) -> {
          caller.addResponseHeader("Retry-After", "5");
          throw new ClientException(code, "Wait {0} seconds", 5).withExtension("seconds", 5);
        };

    Answer answer = site.startRoute(route -> route.withMiddleware(refusing)).query("{ me }");

    answer.assertRefused(status, code, "Wait 5 seconds");
    assertThat(answer.at("errors.0.extensions.seconds")).isEqualTo(5);
    assertThat(answer.header("Retry-After")).isEqualTo("5");
  }

  @Test
  void middlewareSetsHeadersWhoseTextStaysText() {
    RouteMiddleware headers =
        (caller, request) -> {
          caller.addResponseHeader("Cache-Control", "max-age=60");
          caller.addResponseHeader("X-Operation", request.query());
          return request;
        };

    Answer answer =
        site.startRoute(route -> route.withMiddleware(headers))
            .get("query", "{ me\r\nforged: me }");

    assertThat(answer.header("Cache-Control")).isEqualTo("max-age=60");
    assertThat(answer.header("X-Operation")).contains("forged");
    assertThat(answer.header("forged")).isNull();
  }

  @Test
  void aWriteIsAcknowledgedEvenIfMiddlewareFailsAfterIt() {
    RouteMiddleware late =
        new RouteMiddleware() {
          @Override
          public Request before(Caller caller, Request request) {
            return request;
          }

          @Override
          public void after(Caller caller, Request request, Response response) {
            throw new IllegalStateException("the audit log is full");
          }
        };

    Answer answer =
        site.startRoute(route -> route.withMiddleware(late))
            .query("mutation { addBook(title: \"x\") }");

    assertThat(answer.text()).isEqualTo("{\"data\":{\"addBook\":1}}");
  }

  /** Appends its name to the viewer's id, and logs what it sees on the way in and out. */
  private static RouteMiddleware step(String name, List<String> log) {
    return new RouteMiddleware() {
      @Override
      public Request before(Caller caller, Request request) {
        log.add(name + " " + request.viewer().id());
        return request.withViewer(Viewer.of(request.viewer().id() + name));
      }

      @Override
      public void after(Caller caller, Request request, Response response) {
        log.add(name + " " + response.data());
      }
    };
  }
}
