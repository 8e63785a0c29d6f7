package library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.runtime.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;

@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "server.address=127.0.0.1")
class MountedTest {
  @Autowired JdbcClient jdbc;
  @LocalServerPort int port;

  private String ask(String query, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/graphql"))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(Json.of(Map.of("query", query)).text()));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  private List<String> column(String sql) {
    return jdbc.sql(sql).query(String.class).list();
  }

  @Test
  void aRelationIsReadInOneStatementWithoutADataLoader() throws Exception {
    jdbc.sql("SET QUERY_STATISTICS TRUE").update();

    assertThat(Json.parse(ask("{ shelves { room books { bookId } } }")))
        .isEqualTo(
            Json.parse(
                """
                {"data": {"shelves": [
                  {"room": "Hall", "books": [{"bookId": "1"}]},
                  {"room": "Attic", "books": [{"bookId": "2"}, {"bookId": "3"}]}]}}
                """));
    assertThat(
            column(
                """
                SELECT SUM(execution_count) FROM information_schema.query_statistics
                WHERE sql_statement LIKE '%"BOOK"%' AND cumulative_row_count > 0
                """))
        .containsExactly("1");
  }

  @Test
  void theViewerAndTheErrorCodesPassThroughSpring() throws Exception {
    assertThat(ask("{ reader }", "X-Reader", "ann")).isEqualTo("{\"data\":{\"reader\":\"ann\"}}");
    assertThat(ask("{ reader }")).contains("UNAUTHENTICATED");
    assertThat(ask("{ nope }")).contains("BAD_USER_INPUT");
  }

  @Test
  void aSubscriptionComesAsServerSentEvents() throws Exception {
    assertThat(ask("subscription { countdown }", "Accept", "text/event-stream"))
        .containsSubsequence("{\"countdown\":2}", "{\"countdown\":1}", "complete");
  }

  @Test
  void jpaAndFresnelShareEachMutationsTransaction() throws Exception {
    assertThat(ask("mutation { lend(bookId: 1) }")).isEqualTo("{\"data\":{\"lend\":true}}");
    assertThat(ask("mutation { lend(bookId: 9) }")).contains("NOT_FOUND");
    // The second loan fails only in the commit, which must undo the title too.
    assertThat(ask("mutation { lend(bookId: 1) }")).contains("CONFLICT");

    assertThat(column("SELECT book_id FROM loan")).containsExactly("1");
    assertThat(column("SELECT title FROM book WHERE book_id = 1")).containsExactly("Tides*");
  }
}
