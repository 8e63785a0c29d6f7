package dev.fresnel.faults.support;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Servers;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A database server on a free loopback port, which a test may crash and restart. */
public final class OwnServer implements AutoCloseable {
  private static final String USER = System.getProperty("user.name");

  private final Database database;
  private final boolean postgres;
  private final Path data;
  private final File log;
  private final int port;
  private Process process;

  public OwnServer(Database database, Path directory) throws IOException, InterruptedException {
    // Whoever names a server has asked for its tests, and needs its programs too.
    Servers.url("FRESNEL_" + database + "_URL");
    this.database = database;
    postgres = database == Database.POSTGRES;
    data = Files.createDirectory(directory.resolve("data"));
    log = directory.resolve("log").toFile();
    if (postgres && USER.equals("root")) {
      Files.setPosixFilePermissions(directory, PosixFilePermissions.fromString("rwxr-xr-x"));
      Files.setOwner(
          data,
          data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    if (postgres) {
      finish(run("initdb", "-D", data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "-N"));
    } else if (database == Database.MYSQL) {
      finish(runMySql("--initialize-insecure"));
    } else {
      finish(
          run(
              "mariadb-install-db",
              "--no-defaults",
              "--datadir=" + data,
              "--innodb-log-file-size=8M",
              "--auth-root-authentication-method=normal"));
    }
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  public String url() {
    String address = "://127.0.0.1:" + port;
    return switch (database) {
      case POSTGRES -> "jdbc:postgresql" + address + "/postgres?user=postgres";
      case MYSQL -> "jdbc:mysql" + address + "/test?user=root&createDatabaseIfNotExist=true";
      default -> "jdbc:mariadb" + address + "/test?user=root";
    };
  }

  /** Starts the server on its port and data, and waits until it answers. */
  public void start() throws IOException {
    // PostgreSQL's -F skips fsync, which only a crash of the machine would miss.
    process =
        switch (database) {
          case POSTGRES ->
              run("postgres", "-D", data, "-h", "127.0.0.1", "-p", port, "-k", data, "-F");
          case MYSQL ->
              runMySql(
                  "--socket=" + data.resolve("socket"),
                  "--bind-address=127.0.0.1",
                  "--port=" + port,
                  "--mysqlx=OFF");
          default ->
              run(
                  "mariadbd",
                  "--no-defaults",
                  "--user=" + USER,
                  "--datadir=" + data,
                  "--socket=" + data.resolve("socket"),
                  "--innodb-log-file-size=8M",
                  "--bind-address=127.0.0.1",
                  "--port=" + port);
        };
    Waiting.until("the server answers", () -> !process.isAlive() || answers());
    if (!process.isAlive()) {
      throw new AssertionError(Files.readString(log.toPath()));
    }
  }

  /** Ends the server at once, so that it must recover from its log. */
  public void crash() throws IOException, InterruptedException {
    if (postgres) {
      finish(run("pg_ctl", "-D", data, "-m", "immediate", "stop"));
    } else {
      process.destroyForcibly();
    }
    process.waitFor();
  }

  @Override
  public void close() throws IOException, InterruptedException {
    if (process != null && process.isAlive()) {
      crash();
    }
  }

  private boolean answers() {
    try {
      DriverManager.getConnection(url()).close();
      return true;
    } catch (SQLException notYet) {
      return false;
    }
  }

  /** MySQL is in no Debian package, and Debian's {@code mysqld} is MariaDB. */
  private Process runMySql(String... arguments) throws IOException {
    String home = Servers.url("FRESNEL_MYSQL_HOME");
    Stream<String> common =
        Stream.of(
            "--no-defaults",
            "--user=" + USER,
            "--basedir=" + home,
            "--datadir=" + data,
            "--skip-log-bin");
    return run(
        Path.of(home, "bin", "mysqld").toAbsolutePath().toString(),
        Stream.concat(common, Stream.of(arguments)).toArray());
  }

  private Process run(String program, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    // PostgreSQL refuses to run as root.
    if (postgres && USER.equals("root")) {
      command.addAll(List.of(find("runuser"), "-u", "postgres", "--"));
    }
    command.add(new File(program).isAbsolute() ? program : find(program));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(log.getParentFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log))
        .start();
  }

  private void finish(Process step) throws IOException, InterruptedException {
    if (step.waitFor() != 0) {
      throw new AssertionError(Files.readString(log.toPath()));
    }
  }

  /** Debian keeps servers off the path. */
  private static String find(String program) {
    Stream<File> versions =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Arrays::stream)
            .sorted()
            .map(version -> new File(version, "bin"));
    Stream<File> path =
        Arrays.stream((System.getenv("PATH") + ":/usr/sbin").split(":", -1)).map(File::new);
    return Stream.concat(path, versions)
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError("This test needs " + program + " on the path"))
        .getPath();
  }
}
