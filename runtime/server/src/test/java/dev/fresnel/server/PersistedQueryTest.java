package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PersistedQueryTest {
  // From sha256sum, for { me }, { language } and { echo(text: "?") }.
  private static final String ME =
      "b7e4ef0c41abe27fe98d162502c81bdd0611cd1b7555f1d6cf8d12b822111ba5";
  private static final String LANGUAGE =
      "aff1af717ffe13667f7a350ecf3b351aa1d47fcc1c9a0d3bafe1b991f03e905b";
  private static final String ECHO =
      "b50e8a815978c7f938b315025d3e1a6f03f214aa6fa036fb48fb27bd45630466";

  @RegisterExtension final Site site = new Site();

  @Test
  void aTextSentOnceWithItsHashIsThenFoundByTheHash() {
    Client client = site.start().with("Accept", "application/graphql-response+json");

    Answer miss = client.get("extensions", extensions(ME));
    miss.assertRefused(200, "PERSISTED_QUERY_NOT_FOUND", "PersistedQueryNotFound");
    assertThat(miss.header("Content-Type")).startsWith("application/json");
    assertThat(miss.header("Cache-Control")).isEqualTo("no-store");

    assertThat(client.post(both("{ me }", ME)).at("data.me")).isEqualTo("nobody");
    assertThat(client.get("extensions", extensions(ME)).at("data.me")).isEqualTo("nobody");
  }

  @Test
  void nobodyCanStoreATextUnderAnotherTextsHash() {
    Client client = site.start();

    client.post(both("{ language }", ME)).assertRefused(400, "BAD_USER_INPUT", "not the SHA-256");
    client.post(both("{ echo(text: \\\"\\ud800\\\") }", ECHO));

    for (String hash : List.of(ME, ECHO)) {
      client
          .get("extensions", extensions(hash))
          .assertRefused(200, "PERSISTED_QUERY_NOT_FOUND", "NotFound");
    }
  }

  @Test
  void anAllowListTakesItsTextsAndTheirHashes() {
    Client client = site.startRoute(route -> route.withAllowList(List.of("{ me }")));

    assertThat(client.get("extensions", extensions(ME)).at("data.me")).isEqualTo("nobody");
    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
  }

  @Test
  void anAllowListTakesNothingElseOnAnyTransport() {
    Client client = site.startRoute(route -> route.withAllowList(List.of("{ me }")));

    for (Answer answer :
        List.of(
            client.query("{ language }"),
            client.query("{ __schema { types { name } } }"),
            client.with("Accept", "text/event-stream").query("{ language }"),
            client.post(both("{ language }", ME)),
            client.post(both("{ language }", LANGUAGE)),
            client.get("extensions", extensions(LANGUAGE)))) {
      answer.assertRefused(403, "FORBIDDEN", "allow-list");
    }
    assertThat(
            client.post("[" + Client.body("{ language }") + "]").at("0.errors.0.extensions.code"))
        .isEqualTo("FORBIDDEN");
    try (Peer peer = client.socket().init()) {
      String reply = peer.subscribe("1", "{ language }").next();
      assertThat(Answer.at(reply, "payload.0.extensions.code")).isEqualTo("FORBIDDEN");
    }
  }

  private static String extensions(String hash) {
    return "{\"persistedQuery\":{\"version\":1,\"sha256Hash\":\"" + hash + "\"}}";
  }

  private static String both(String query, String hash) {
    return "{\"query\":\"" + query + "\",\"extensions\":" + extensions(hash) + "}";
  }
}
