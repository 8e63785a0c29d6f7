package dev.fresnel.faults.bank;

import com.zaxxer.hikari.HikariDataSource;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.server.GraphQLServer;
import dev.fresnel.server.Identity;
import dev.fresnel.server.Route;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;

/** The bank's server in a JVM of its own, with a heap of 256 MB. A token is its viewer's id. */
final class Node implements AutoCloseable {
  static final int THREADS = 16;

  private final Process process;
  private final BufferedReader output;
  private final int port;

  /** What the server holds after a full collection. */
  record Vitals(long heap, int threads, int connections) {}

  Node(String url) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                // Without this, a full collection may leave dead objects in place.
                "-XX:MarkSweepDeadRatio=0",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Dorg.slf4j.simpleLogger.logFile=System.err",
                "-cp",
                System.getProperty("java.class.path"),
                Node.class.getName(),
                url)
            .redirectError(ProcessBuilder.Redirect.appendTo(Path.of("target", "node.log").toFile()))
            .start();
    output = process.inputReader(StandardCharsets.UTF_8);
    port = Integer.parseInt(line());
  }

  int port() {
    return port;
  }

  Vitals vitals() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    return new Vitals(Long.parseLong(line()), Integer.parseInt(line()), Integer.parseInt(line()));
  }

  /** Sends SIGKILL, and gives the exit status. */
  int kill() {
    // Unlike the process itself, its handle does not also close the input, which asks for an exit.
    process.toHandle().destroyForcibly();
    return process.onExit().join().exitValue();
  }

  @Override
  public void close() {
    kill();
  }

  private String line() throws IOException {
    String line = output.readLine();
    if (line == null) {
      throw new AssertionError("The server has ended; see target/node.log");
    }
    return line;
  }

  /** Prints the port, and then its vitals for each line of input. It ends with its parent. */
  public static void main(String[] arguments) throws IOException {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(arguments[0]);
    pool.setMaximumPoolSize(4);
    Route route =
        Route.of(BankSchema.create(Jdbi.create(pool), new Teller()))
            .withAuthenticator(caller -> Identity.of(Viewer.of(caller.bearerToken())));
    try (pool;
        GraphQLServer server =
            GraphQLServer.builder().port(0).threads(THREADS).route("/graphql", route).start()) {
      System.out.println(server.port());
      BufferedReader input =
          new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
      while (input.readLine() != null) {
        ManagementFactory.getMemoryMXBean().gc();
        System.out.println(
            ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(area -> area.getCollectionUsage() != null)
                .mapToLong(area -> area.getCollectionUsage().getUsed())
                .sum());
        System.out.println(ManagementFactory.getThreadMXBean().getThreadCount());
        System.out.println(pool.getHikariPoolMXBean().getActiveConnections());
      }
    }
  }
}
