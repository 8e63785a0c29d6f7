package dev.fresnel.conformance.tenancy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/** A PgBouncer in transaction mode, whose clients all share one server connection. */
final class PgBouncer implements AutoCloseable {
  private static final Path PROGRAM = Path.of("/usr/sbin/pgbouncer");

  private final Process process;
  private final String url;

  PgBouncer(String serverUrl, String user, Path directory)
      throws IOException, InterruptedException {
    if (!Files.isExecutable(PROGRAM)) {
      if (Boolean.parseBoolean(System.getenv("FRESNEL_REQUIRE_SERVERS"))) {
        throw new AssertionError(PROGRAM + " is missing, but FRESNEL_REQUIRE_SERVERS is true");
      }
      Assumptions.abort("Install pgbouncer to run this test");
    }
    URI server = URI.create(serverUrl.substring("jdbc:".length()));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path settings =
        Files.writeString(
            directory.resolve("pgbouncer.ini"),
            """
            [databases]
            app = host=%s port=%d dbname=%s user=%s password=%s
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = %d
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            default_pool_size = 1
            ignore_startup_parameters = extra_float_digits
            """
                .formatted(
                    server.getHost(),
                    server.getPort() < 0 ? 5432 : server.getPort(),
                    server.getPath().substring(1),
                    user,
                    user,
                    port));
    List<String> command = new ArrayList<>(List.of(PROGRAM.toString(), settings.toString()));
    if (System.getProperty("user.name").equals("root")) {
      // PgBouncer refuses to run as root.
      command.add(1, "--user=nobody");
    }
    Path log = directory.resolve("log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    url = "jdbc:postgresql://127.0.0.1:" + port + "/app?prepareThreshold=0&user=" + user;
    for (int attempt = 0; !answers(); attempt++) {
      if (attempt == 200 || !process.isAlive()) {
        close();
        throw new AssertionError("PgBouncer did not start: " + Files.readString(log));
      }
      Thread.sleep(50);
    }
  }

  private boolean answers() {
    try (Connection connection = DriverManager.getConnection(url)) {
      return connection.isValid(5);
    } catch (SQLException notYet) {
      return false;
    }
  }

  String url() {
    return url;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
