package dev.fresnel.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fresnel.server.support.Answer;
import dev.fresnel.server.support.Client;
import dev.fresnel.server.support.Peer;
import dev.fresnel.server.support.Site;
import dev.fresnel.server.support.Waiting;
import java.io.BufferedReader;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LifecycleTest {
  @RegisterExtension final Site site = new Site();

  @Test
  void readinessFollowsTheDatabaseAndHealthDoesNot() {
    Client client = site.start();
    assertThat(client.at("/ready").get().text()).isEqualTo("{\"status\":\"UP\"}");

    site.stopDatabase();

    assertThat(client.at("/ready").get().status()).isEqualTo(503);
    assertThat(client.at("/health").get().status()).isEqualTo(200);
    assertThat(client.at("/health").send("HEAD", BodyPublishers.noBody()).status()).isEqualTo(200);
  }

  @Test
  void closingFinishesRunningOperationsAndRefusesNewOnes() throws Exception {
    Client client = site.start(builder -> builder.allowOrigins("*"));
    CompletableFuture<Answer> running =
        CompletableFuture.supplyAsync(() -> client.query("{ held }"));
    try (Peer peer = client.socket().init().subscribe("1", "{ held }")) {
      site.desk.awaitHeld(2);

      CompletableFuture<Void> closing = CompletableFuture.runAsync(site::stopServer);
      Waiting.until("it is not ready", () -> client.at("/ready").get().status() == 503);

      Answer late = client.query("{ me }");
      late.assertRefused(503, "INTERNAL_SERVER_ERROR", "shutting down");
      assertThat(late.header("Access-Control-Allow-Origin")).isEqualTo("*");
      assertThat(client.at("/health").get().status()).isEqualTo(200);
      site.desk.release();
      site.desk.release();
      assertThat(running.get().at("data.held")).isEqualTo("released");
      assertThat(Answer.at(peer.next(), "payload.data.held")).isEqualTo("released");
      assertThat(Answer.at(peer.next(), "type")).isEqualTo("complete");
      assertThat(peer.next()).isEqualTo("closed 1001 The server is shutting down");
      closing.get(10, TimeUnit.SECONDS);
    }
  }

  @Test
  void closingGivesUpOnAStuckOperationAndLeavesNoThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Client client = site.start(builder -> builder.shutdownTimeout(Duration.ofMillis(100)));

    try (Socket socket = client.rawQuery("*/*", "{ held }")) {
      site.desk.awaitHeld(1);
      site.stopServer();

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .doesNotContain("forgotten");
    }
    Waiting.until(
        "the server's threads have ended",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .allMatch(thread -> thread.isDaemon() || before.contains(thread)));
  }

  @Test
  void aSignalClosesTheServerGracefully() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Site.class.getName())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader output = process.inputReader();
        Peer peer = new Client(Integer.parseInt(output.readLine())).socket().init()) {
      process.destroy();

      assertThat(peer.next()).isEqualTo("closed 1001 The server is shutting down");
      assertThat(process.waitFor(10, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void oneThreadIsEnoughToServe() {
    assertThat(site.start(builder -> builder.threads(1)).query("{ me }").at("data.me"))
        .isEqualTo("nobody");
  }

  @Test
  void aPortThatIsTakenIsNamed() {
    site.start();

    assertThatThrownBy(GraphQLServer.builder().port(site.port()).route("/", site.api)::start)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("Cannot listen on 127.0.0.1:" + site.port());
  }

  @Test
  void wrongSettingsAreRefusedWhereTheyAreMade() {
    GraphQLServer.Builder builder = GraphQLServer.builder();

    assertThatThrownBy(builder::start).hasMessageContaining("Add a route");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.route("graphql", site.api))
        .withMessageContaining("looks like /graphql");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.route("/health", site.api))
        .withMessageContaining("taken");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.route("/a", site.api).route("/a", site.api))
        .withMessageContaining("taken");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.allowOrigins("https://example.com/"))
        .withMessageContaining("no path");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.allowOrigins("https://example.com", "*"))
        .withMessageContaining("combined");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.port(70_000))
        .withMessageContaining("70000");
  }
}
