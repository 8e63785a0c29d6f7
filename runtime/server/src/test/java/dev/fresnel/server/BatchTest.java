package dev.fresnel.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Site;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BatchTest {
  @RegisterExtension final Site site = new Site();

  @Test
  void entriesRunInOrderAndFailAlone() {
    Answer answer =
        site.start()
            .post(
                """
                [{"query": "mutation { addBook(title: \\"Sanditon\\") }"},
                 {"query": "{ nothing }"},
                 7,
                 {"query": "{ book(bookId: 3) { title } }"}]\
                """);

    assertThat(answer.status()).isEqualTo(200);
    assertThat(answer.at("0.data.addBook")).isEqualTo(1);
    assertThat((String) answer.at("1.errors.0.message")).contains("nothing");
    assertThat(answer.at("2.errors.0.message")).isEqualTo("A request must be a JSON object");
    assertThat(answer.at("3.data.book.title")).isEqualTo("Sanditon");
  }

  @Test
  void aBodyWithTooManyValuesIsRefusedWhileItIsRead() {
    String list = Collections.nCopies(99_000, "{}").toString();
    // The body is never closed, so only a parser that stops early can report the limit.
    String body =
        "{\"query\": \"{ __typename }\", \"variables\": {\"a\": [" + (list + ",").repeat(6);
    Client client = site.start();

    client.post(body).assertRefused(413, "LIMIT_EXCEEDED", "inputValues");
    client.post("[" + body).assertRefused(413, "LIMIT_EXCEEDED", "inputValues");
  }

  @Test
  void aBatchOverTheLimitRunsNothing() {
    Client client = site.start(builder -> builder.batchLimit(2));
    String entry = Client.body("mutation { addBook(title: \"Sanditon\") }");

    client
        .post(Collections.nCopies(3, entry).toString())
        .assertRefused(413, "LIMIT_EXCEEDED", "may hold 2");
    assertThat(site.books()).isEqualTo(2);
    client.post(Collections.nCopies(2, entry).toString());
    assertThat(site.books()).isEqualTo(4);
  }

  @Test
  void aBatchStopsOnceItsResponsesAreTooLarge() {
    String large = Client.body("{ filler(length: 26000000) }");
    String write = Client.body("mutation { addBook(title: \"Sanditon\") }");

    Answer answer = site.start().post(List.of(large, large, write).toString());

    assertThat(answer.at("2.errors.0.extensions.limit")).isEqualTo("batchResponseSize");
    assertThat(site.books()).isEqualTo(2);
  }
}
