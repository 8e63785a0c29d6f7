package dev.fresnel.benchmarks.data;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * A schema of its own on the PostgreSQL that {@code FRESNEL_POSTGRES_URL} names, dropped on close.
 *
 * <pre><code>
 * try (Dataset data = Dataset.create(null)) { data.pool().getConnection(); }
 * </code></pre>
 */
public final class Dataset implements AutoCloseable {
  /** The size of every contestant's pool. */
  public static final int CONNECTIONS = 8;

  public static final String URL_VARIABLE = "FRESNEL_POSTGRES_URL";

  private static final List<String> CHINOOK_TABLES =
      List.of("artist", "genre", "album", "track", "invoice", "invoice_line");

  private final String schema = "bench_" + UUID.randomUUID().toString().substring(0, 8);
  private final HikariDataSource pool = pool(server(), schema);

  private Dataset() {}

  /**
   * Fills the tables from a folder whose {@code data} holds Chinook as CSV, or with made-up rows.
   */
  public static Dataset create(@Nullable Path chinook) throws IOException, SQLException {
    Dataset data = new Dataset();
    try {
      data.execute("CREATE SCHEMA " + data.schema);
      data.run("tables.sql");
      if (chinook == null) {
        data.run("rows.sql");
      } else {
        data.copy(chinook.resolve("data"));
      }
      data.run("baskets.sql");
      data.analyze();
      return data;
    } catch (IOException | SQLException e) {
      data.close();
      throw e;
    }
  }

  /** The JDBC address of the server, for any process that has this one's environment. */
  public static String server() {
    String server = System.getenv(URL_VARIABLE);
    if (server == null || server.isBlank()) {
      throw new IllegalStateException(
          "Set " + URL_VARIABLE + ", as in jdbc:postgresql://127.0.0.1:5432/test?user=me");
    }
    return server;
  }

  /** The JDBC address of a dataset on a server. */
  public static String url(String server, String schema) {
    return server + (server.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }

  /** A pool whose commits do not wait for the disk, which is not what is measured. */
  public static HikariDataSource pool(String server, String schema) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url(server, schema));
    config.setMaximumPoolSize(CONNECTIONS);
    config.setConnectionInitSql("SET synchronous_commit = off");
    return new HikariDataSource(config);
  }

  public HikariDataSource pool() {
    return pool;
  }

  public String schema() {
    return schema;
  }

  /** Makes the catalogue ten times as large, and adds a million plays. */
  public void enlarge() throws SQLException {
    run("enlarge.sql");
    analyze();
  }

  /** Adds a hundred sensors with two million readings. */
  public void addLargeTables() throws SQLException {
    run("large.sql");
    execute("VACUUM ANALYZE sensor, reading");
  }

  @Override
  public void close() throws SQLException {
    try (pool) {
      execute("DROP SCHEMA IF EXISTS " + schema + " CASCADE");
    }
  }

  private void copy(Path folder) throws IOException, SQLException {
    try (Connection connection = pool.getConnection()) {
      for (String table : CHINOOK_TABLES) {
        try (Reader rows = Files.newBufferedReader(folder.resolve(table + ".csv"))) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn("COPY " + table + " FROM STDIN (FORMAT csv, HEADER)", rows);
        }
      }
    }
  }

  private void analyze() throws SQLException {
    execute("VACUUM ANALYZE basket, item, play, " + String.join(", ", CHINOOK_TABLES));
  }

  private void run(String script) throws SQLException {
    execute(Resources.text(Dataset.class, script));
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
