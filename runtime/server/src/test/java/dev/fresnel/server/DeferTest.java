package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Feed;
import dev.fresnel.server.support.Site;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeferTest {
  private static final String APOLLO =
      "multipart/mixed;deferSpec=20220824,application/graphql-response+json";
  private static final String HEADER = "\r\nContent-Type: application/json; charset=utf-8\r\n\r\n";

  @RegisterExtension final Site site = new Site();

  @Test
  void theFirstPartArrivesWhileTheRestIsStillRunning() throws IOException {
    try (Feed parts = site.start().stream(APOLLO, "{ me ... @defer { held } }")) {
      assertThat(parts.contentType())
          .isEqualTo("multipart/mixed; boundary=\"-\"; deferSpec=20220824");
      assertThat(parts.until("}\r\n---"))
          .isEqualTo("\r\n---" + HEADER + "{\"data\":{\"me\":\"nobody\"},\"hasNext\":true}\r\n---");

      site.desk.release();

      assertThat(parts.rest())
          .startsWith(HEADER + "{\"incremental\":[{\"data\":{\"held\":\"released\"},\"path\":[]")
          .endsWith("\"hasNext\":false}\r\n-----\r\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"*/*", "multipart/mixed;incrementalSpec=v0.2, application/json"})
  void aClientThatDoesNotReadThisFormatGetsOneWholeResponse(String accept) {
    Answer answer = site.start().with("Accept", accept).query("{ me ... @defer { language } }");

    assertThat(answer.text()).isEqualTo("{\"data\":{\"me\":\"nobody\",\"language\":\"en\"}}");
  }

  @Test
  void aRefusedQueryGetsAPlainResponseWithItsStatus() {
    Answer answer =
        site.start()
            .with("Accept", APOLLO)
            .query("query($t: String!) { me ... @defer { echo(text: $t) } }");

    answer.assertRefused(400, "BAD_USER_INPUT", "'t'");
  }

  @Test
  void aClientThatLeavesAfterTheFirstPartLeavesNothingRunning() throws IOException {
    Client client = site.start(builder -> builder.shutdownTimeout(Duration.ofDays(1)));

    try (Feed parts = client.stream(APOLLO, "{ me ... @defer { held filler(length: 5000000) } }")) {
      parts.until("\"hasNext\":true}");
    }
    site.desk.release();

    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
    // This would wait a day for a request that had leaked.
    site.stopServer();
  }
}
