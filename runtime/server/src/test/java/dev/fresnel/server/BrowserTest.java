package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Site;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrowserTest {
  private static final String APP = "https://app.example.com";
  private static final String FOREIGN = "https://appxexample.com";

  @RegisterExtension final Site site = new Site();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/plain",
        "text/plain; application/json",
        "application/x-www-form-urlencoded",
        "multipart/form-data; boundary=x"
      })
  void whatAFormCanPostDoesNotRun(String type) {
    Answer answer =
        site.start().with("Content-Type", type).query("mutation { addBook(title: \"x\") }");

    answer.assertRefused(415, "BAD_USER_INPUT", "must be application/json");
    assertThat(site.books()).isEqualTo(2);
  }

  @Test
  void aForeignPageCanNeitherGetNorOpenASocket() {
    Client client = site.start(builder -> builder.allowOrigins(APP));

    for (Client page :
        List.of(
            client.with("Origin", FOREIGN),
            client.with("Origin", "null"),
            client.with("Origin", "http://127.0.0.1:1"),
            client.with("Sec-Fetch-Site", "cross-site"),
            client.with("Sec-Fetch-Site", "same-site"))) {
      assertShutOut(page);
    }
  }

  @Test
  void theServersOwnPagesAndListedOnesCan() {
    Client client = site.start(builder -> builder.allowOrigins(APP)).with("Cookie", "id=1");

    assertAdmitted(client.with("Origin", "http://127.0.0.1:" + site.port()));
    assertAdmitted(
        client.with("Origin", "https://proxy.example.com").with("Sec-Fetch-Site", "same-origin"));
    assertAdmitted(client.with("Sec-Fetch-Site", "none"));
    assertAdmitted(client.with("Origin", APP).with("Sec-Fetch-Site", "cross-site"));
  }

  @Test
  void theCheckCanBeTurnedOff() {
    assertAdmitted(site.start(builder -> builder.csrfProtection(false)).with("Origin", FOREIGN));
  }

  @Test
  void aListedOriginPassesThePreflightAndReadsRefusalsToo() {
    Client app = site.start(builder -> builder.allowOrigins(APP)).with("Origin", APP);

    Answer preflight = preflight(app);

    assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(APP);
    assertThat(preflight.header("Access-Control-Allow-Credentials")).isEqualTo("true");
    assertThat(preflight.header("Access-Control-Allow-Headers")).contains("authorization");
    assertThat(app.post("{").header("Access-Control-Allow-Origin")).isEqualTo(APP);
    assertThat(app.get("query", "{ me }").header("Vary")).contains("Origin");
    assertThat(preflight(app.with("Origin", FOREIGN)).header("Access-Control-Allow-Origin"))
        .isNull();
  }

  @Test
  void byDefaultNoOriginPassesThePreflight() {
    assertThat(preflight(site.start().with("Origin", APP)).header("Access-Control-Allow-Origin"))
        .isNull();
  }

  @Test
  void theWildcardAdmitsEveryPageButNotWithTheUsersCredentials() {
    Client page = site.start(builder -> builder.allowOrigins("*")).with("Origin", FOREIGN);

    assertAdmitted(page.with("Authorization", "Bearer anne"));
    assertThat(preflight(page).header("Access-Control-Allow-Origin")).isEqualTo("*");
    assertThat(preflight(page).header("Access-Control-Allow-Credentials")).isNull();
    assertShutOut(page.with("Cookie", "id=1"));
    assertShutOut(page.with("Authorization", "Basic YTpi"));
  }

  @Test
  void graphiqlIsOffUnlessEnabled() {
    Client browser = site.start().with("Accept", "text/html,*/*;q=0.8");

    browser.get().assertRefused(400, "BAD_USER_INPUT", "no \"query\"");
    browser.get("graphiql", "start.js").assertRefused(400, "BAD_USER_INPUT", "no \"query\"");
  }

  @Test
  void allThatGraphiqlLoadsComesFromTheJar() {
    Client browser =
        site.startRoute(route -> route.withGraphiQL(true)).with("Accept", "text/html,*/*;q=0.8");

    List<String> links =
        Pattern.compile("(?:src|href)=\"(?!data:)([^\"]*)")
            .matcher(browser.get().text())
            .results()
            .map(link -> link.group(1))
            .toList();

    assertThat(links).hasSize(5);
    for (String link : links) {
      Client file = browser.at("/graphql" + link);
      Answer first = file.get();
      assertThat(first.status()).as(link).isEqualTo(200);
      assertThat(first.header("Content-Type"))
          .startsWith(link.endsWith(".css") ? "text/css" : "text/javascript");
      assertThat(file.with("If-None-Match", first.header("ETag")).get().status()).isEqualTo(304);
    }
    browser.get("graphiql", "../GraphiQL.class").assertRefused(404, "NOT_FOUND", "no such file");
    assertThat(browser.get("query", "{ me }").at("data.me")).isEqualTo("nobody");
  }

  private static Answer preflight(Client page) {
    return page.with("Access-Control-Request-Method", "POST")
        .with("Access-Control-Request-Headers", "content-type,authorization")
        .send("OPTIONS", BodyPublishers.noBody());
  }

  private static void assertAdmitted(Client page) {
    assertThat(page.get("query", "{ me }").at("data.me")).isEqualTo("nobody");
    page.socket().init().close();
  }

  private static void assertShutOut(Client page) {
    page.get("query", "{ me }").assertRefused(403, "FORBIDDEN", "cross-site");
    assertThatThrownBy(page::socket)
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            refused -> assertThat(refused.getResponse().statusCode()).isEqualTo(403));
  }
}
