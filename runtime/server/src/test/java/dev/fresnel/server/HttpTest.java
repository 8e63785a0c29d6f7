package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Json;
import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Site;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HttpTest {
  private static final String GRAPHQL_RESPONSE = "application/graphql-response+json";

  @RegisterExtension final Site site = new Site();

  @Test
  void aPostAndAGetReadTheSameRow() {
    Client client = site.start();
    String query = "query A { __typename } query B($id: ID!) { book(bookId: $id) { title } }";
    String expected = "{\"data\":{\"book\":{\"title\":\"Persuasion\"}}}";

    Map<String, ?> body =
        Map.of("query", query, "operationName", "B", "variables", Map.of("id", 2));
    assertThat(client.post(Json.of(body).text()).text()).isEqualTo(expected);
    Answer got = client.get("query", query, "operationName", "B", "variables", "{\"id\":2}");
    assertThat(got.text()).isEqualTo(expected);
    assertThat(got.header("Cache-Control")).isEqualTo("no-store");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json; charset=utf-8",
        "Application/JSON;CHARSET=\"UTF-8\"",
        "application/json ; charset = utf8 ;"
      })
  void theContentTypeMayBeSpelledInAnyWay(String type) {
    Answer answer = site.start().with("Content-Type", type).query("{ echo(text: \"é𝄞\uFFFD\") }");

    assertThat(answer.at("data.echo")).isEqualTo("é𝄞\uFFFD");
  }

  @Test
  void aBodyMayHaveAnotherCharsetAByteOrderMarkOrGzip() throws IOException {
    Client client = site.start();
    String body = Client.body("{ echo(text: \"é\") }");

    assertThat(
            List.of(
                client.post("\uFEFF" + body),
                client
                    .with("Content-Type", "application/json;charset=ISO-8859-1")
                    .post(body.getBytes(ISO_8859_1)),
                client
                    .with("Content-Type", "application/json;charset=utf-16")
                    .post(body.getBytes(UTF_16)),
                client.with("Content-Encoding", "gzip").post(gzip(body))))
        .extracting(answer -> answer.at("data.echo"))
        .containsOnly("é");
  }

  @Test
  void emptyParametersAreAsGoodAsMissingOnes() {
    Client client = site.start();

    Answer posted =
        client.post(
            """
            {"query": "{ me }", "variables": null, "operationName": null, "extensions": null}\
            """);
    Answer got = client.get("query", "{ me }", "variables", "", "operationName", "");

    assertThat(posted.at("data.me")).isEqualTo("nobody");
    assertThat(got.at("data.me")).isEqualTo("nobody");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                 | the text is empty
          {"query":                                          | Not JSON
          {"query": "{ me }"} x                              | Not JSON
          "{ me }"                                           | must be a JSON object
          []                                                 | The batch is empty
          {}                                                 | no "query"
          {"query": 1}                                       | "query" must be a string
          {"query": "{ me }", "operationName": []}           | "operationName" must be a string
          {"query": "{ me }", "variables": "{}"}             | "variables" must be a JSON object
          {"query": "{ me }", "extensions": 1}               | "extensions" must be a JSON object
          {"extensions": {"persistedQuery": {"version": 2}}} | must be 1
          {"extensions": {"persistedQuery": {"version": 1}}} | no "sha256Hash"
          """)
  void aMalformedBodyIsRefusedWithItsCause(String body, String cause) {
    site.start().post(body).assertRefused(400, "BAD_USER_INPUT", cause);
  }

  @Test
  void aBodyThatCannotBeDecodedIsRefusedWithItsCause() {
    Client client = site.start();

    client
        .post(Client.body("{ echo(text: \"é\") }").getBytes(ISO_8859_1))
        .assertRefused(400, "BAD_USER_INPUT", "not valid UTF-8");
    client.post("[".repeat(100_000)).assertRefused(400, "BAD_USER_INPUT", "nesting depth");
    client
        .with("Content-Encoding", "gzip")
        .query("{ me }")
        .assertRefused(400, "BAD_USER_INPUT", "not valid gzip");
    client
        .with("Content-Encoding", "br")
        .query("{ me }")
        .assertRefused(415, "BAD_USER_INPUT", "not br");
    client
        .with("Content-Type", "application/json; charset=runes")
        .query("{ me }")
        .assertRefused(415, "BAD_USER_INPUT", "runes");
    client
        .send("POST", BodyPublishers.ofString("{}"))
        .assertRefused(415, "BAD_USER_INPUT", "no Content-Type");
  }

  @Test
  void aBadAddressIsRefusedWithItsCause() {
    Client client = site.start();

    client.at("/graphql?query=%C3%28").get().assertRefused(400, "BAD_USER_INPUT", "UTF-8");
    client
        .get("query", "{ me }", "variables", "{")
        .assertRefused(400, "BAD_USER_INPUT", "\"variables\"");
    Answer tooLong = client.get("query", "x".repeat(70_000));
    tooLong.assertRefused(414, "LIMIT_EXCEEDED", "URI Too Long");
    assertThat(tooLong.header("Connection")).isEqualTo("close");
    client.at("/other").query("{ me }").assertRefused(404, "NOT_FOUND", "/other");
  }

  @Test
  void aGetMayCarryALongQueryAndAPathMayEndInASlash() {
    String text = "x".repeat(50_000);

    Answer answer = site.start().at("/graphql/").get("query", "{ echo(text: \"" + text + "\") }");

    assertThat(answer.at("data.echo")).isEqualTo(text);
  }

  @Test
  void onlyAPostMayWrite() {
    Client client = site.start();
    String mutation = "mutation { addBook(title: \"Sanditon\") }";

    Answer got = client.get("query", mutation);
    Answer put = client.send("PUT", BodyPublishers.ofString(Client.body(mutation)));

    got.assertRefused(405, "BAD_USER_INPUT", "must be sent by POST");
    assertThat(got.header("Allow")).isEqualTo("POST");
    put.assertRefused(405, "BAD_USER_INPUT", "not PUT");
    assertThat(site.books()).isEqualTo(2);
    client.query(mutation);
    assertThat(site.books()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */*                                                       | application/json                  | 200
          text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2      | application/json                  | 200
          application/graphql-response+json;q=0.5, application/json | application/json                  | 200
          application/graphql-response+json;q=0, */*                | application/json                  | 200
          application/json, text/event-stream, multipart/mixed      | application/json                  | 200
          application/graphql-response+json, application/json       | application/graphql-response+json | 400
          application/json;q=0.9, APPLICATION/GraphQL-Response+JSON | application/graphql-response+json | 400
          text/html                                                 | application/json                  | 406
          """)
  void acceptChoosesTheTypeAndTheStatusOfAnInvalidQuery(String accept, String type, int status) {
    Answer answer = site.start().with("Accept", accept).query("{ nothing }");

    assertThat(answer.header("Content-Type")).isEqualTo(type + "; charset=utf-8");
    answer.assertRefused(status, "BAD_USER_INPUT", status == 406 ? "Accept" : "nothing");
  }

  @Test
  void aFieldsErrorLeavesTheStatusAt200() {
    Answer answer = site.start().with("Accept", GRAPHQL_RESPONSE).query("{ me broken }");

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.at("data.me")).isEqualTo("nobody");
    assertThat(answer.at("errors.0.extensions.code")).isEqualTo("TORN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"de-CH, de;q=0.9 | de-CH", "en;q=0.3, fr;q=0.8 | fr", "* | en", "?!, pt_BR | pt-BR"})
  void acceptLanguageSetsTheLocale(String header, String locale) {
    Answer answer = site.start().with("Accept-Language", header).query("{ language }");

    assertThat(answer.at("data.language")).isEqualTo(locale);
  }

  @Test
  void theBodyLimitHoldsHoweverTheBodyComes() throws IOException {
    Client client = site.start(builder -> builder.bodyLimit(1000));
    String fits = String.format("%-1000s", Client.body("{ me }"));
    byte[] over = (fits + " ").getBytes(UTF_8);

    assertThat(client.post(fits).at("data.me")).isEqualTo("nobody");
    client.post(over).assertRefused(413, "LIMIT_EXCEEDED", "1000 bytes");
    client
        .with("Content-Type", "application/json")
        .send("POST", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(over)))
        .assertRefused(413, "LIMIT_EXCEEDED", "1000 bytes");
    client
        .with("Content-Encoding", "gzip")
        .post(gzip(fits + " "))
        .assertRefused(413, "LIMIT_EXCEEDED", "1000 bytes");
  }

  @Test
  void aClientThatSendsFarTooMuchStillReadsTheRefusal() {
    Client client = site.start();
    byte[] body = new byte[20_000_000];

    for (int i = 0; i < 5; i++) {
      client.post(body).assertRefused(413, "LIMIT_EXCEEDED", "8388608 bytes");
    }
  }

  @Test
  void aLargeBodyAndALargeResponseArriveWhole() {
    String text = "0123456789é".repeat(200_000);
    Map<String, ?> body =
        Map.of("query", "query($t: String!) { echo(text: $t) }", "variables", Map.of("t", text));

    assertThat(site.start().post(Json.of(body).text()).at("data.echo")).isEqualTo(text);
  }

  @Test
  void onlyLargeResponsesAreCompressedAndOnlyForThoseWhoAsk() throws IOException {
    Client plain = site.start();
    Client asking = plain.with("Accept-Encoding", "br, gzip;q=0.8");
    String large = "{ filler(length: 300000) }";

    Answer packed = asking.query(large);

    assertThat(packed.header("Content-Encoding")).isEqualTo("gzip");
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.bytes())).readAllBytes())
        .isEqualTo(plain.query(large).bytes());
    assertThat(asking.query("{ me }").header("Content-Encoding")).isNull();
    assertThat(plain.with("Accept-Encoding", "gzip;q=0").query(large).header("Content-Encoding"))
        .isNull();
  }

  @Test
  void gzipCanBeTurnedOff() {
    Client client = site.start(builder -> builder.gzip(false)).with("Accept-Encoding", "gzip");

    assertThat(client.query("{ filler(length: 5000) }").at("data.filler"))
        .isEqualTo("x".repeat(5000));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }
}
