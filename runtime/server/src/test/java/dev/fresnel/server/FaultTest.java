package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Site;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
  private static final String UNFINISHED =
      "POST /graphql HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
          + "Content-Length: 100\r\n\r\n{\"query\":\"mutation { addBook(title: \\\"x\\\") }\"}";
  private static final String LARGE = "{ filler(length: 8000000) }";

  @RegisterExtension final Site site = new Site();

  @Test
  void clientsThatHangUpMidResponseLeaveNothingRunning() throws IOException {
    Client client = site.start(builder -> builder.threads(2).shutdownTimeout(Duration.ofDays(1)));

    for (int i = 0; i < 4; i++) {
      try (Socket socket = client.rawQuery(i % 2 == 0 ? "*/*" : "text/event-stream", LARGE)) {
        assertThat(socket.getInputStream().readNBytes(1000)).hasSize(1000);
      }
    }

    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
    // This would wait a day for a request that had leaked.
    site.stopServer();
  }

  @Test
  void clientsThatNeitherSendNorReadHoldNoThread() throws IOException {
    Client client = site.start(builder -> builder.threads(2));
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      stalled.add(client.raw(UNFINISHED));
      stalled.add(client.rawQuery("*/*", LARGE));
    }

    assertThat(client.query("{ me }").at("data.me")).isEqualTo("nobody");
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void aBodyThatIsCutShortDoesNotRun() throws IOException {
    try (Socket socket = site.start().raw(UNFINISHED)) {
      socket.shutdownOutput();

      assertThat(read(socket)).startsWith("HTTP/1.1 400").contains("cut short");
      assertThat(site.books()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"/other, application/json, 404", "/graphql, text/plain, 415"})
  void aConnectionOutlivesARefusalThatComesBeforeTheBody(String path, String type, int status)
      throws IOException {
    String head = "POST " + path + " HTTP/1.1\r\nHost: a\r\nContent-Type: " + type;
    try (Socket socket = site.start().raw(head + "\r\nContent-Length: 2\r\n\r\n")) {
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 " + status);
      // Lets the server finish with what it has.
      new Client(site.port()).query("{ me }");

      String next = "GET /health HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(("{}" + next).getBytes(UTF_8));

      assertThat(read(socket)).endsWith("{\"status\":\"UP\"}");
    }
  }

  @Test
  void aBodyThatStopsArrivingTimesOut() throws IOException {
    try (Socket socket =
        site.start(builder -> builder.idleTimeout(Duration.ofMillis(300))).raw(UNFINISHED)) {
      assertThat(read(socket)).startsWith("HTTP/1.1 408").contains("did not arrive");
    }
  }

  @Test
  void anOperationMayTakeLongerThanTheIdleTimeout() throws Exception {
    Client client = site.start(builder -> builder.idleTimeout(Duration.ofMillis(300)));

    try (Socket socket = client.rawQuery("*/*", "{ held }")) {
      site.desk.awaitHeld(1);
      Thread.sleep(700);
      site.desk.release();

      assertThat(read(socket)).endsWith("{\"data\":{\"held\":\"released\"}}");
    }
  }

  @Test
  void whatIsNotHttpGetsAGraphqlError() throws IOException {
    try (Socket socket =
        site.start().raw("POST /graphql HTTP/1.1\r\nHost: a\r\nContent-Length: many\r\n\r\n")) {
      assertThat(read(socket))
          .startsWith("HTTP/1.1 400")
          .contains("Content-Length", "\"code\":\"BAD_USER_INPUT\"");
    }
  }

  private static String read(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }
}
