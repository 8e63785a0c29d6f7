package dev.fresnel.conformance.harness;

import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.UUID;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.PreparedBatch;

/** An empty schema or database of its own, which is dropped on closing. */
public final class Sandbox implements AutoCloseable {
  private final String name = "fresnel_" + UUID.randomUUID().toString().replace("-", "");
  private final File file = new File(System.getProperty("java.io.tmpdir"), name + ".db");
  private final Recorder recorder = new Recorder();
  private final HikariDataSource pool = new HikariDataSource();
  private final Database database;
  private final String url;
  private final Jdbi setup;
  private final DataSource dataSource;

  /** Makes one, or skips the test where the database's server is not named. */
  public Sandbox(Database database) {
    database.assumeAvailable();
    this.database = database;
    url =
        switch (database) {
          case H2 -> "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1";
          case SQLITE -> "jdbc:sqlite:" + file + "?synchronous=OFF&foreign_keys=true";
          case POSTGRES -> {
            String server = create();
            yield server + (server.contains("?") ? "&" : "?") + "currentSchema=" + name;
          }
          case MARIADB, MYSQL -> create().replaceFirst("(//[^/?]*)(/[^?]*)?", "$1/" + name);
        };
    setup = Jdbi.create(this::connectForSetup);
    pool.setJdbcUrl(url);
    pool.setMinimumIdle(0);
    pool.setMaximumPoolSize(4);
    pool.setConnectionTimeout(5_000);
    dataSource = recorder.watch(pool);
  }

  private String create() {
    String server = Servers.url(database.urlVariable());
    Jdbi.create(server).useHandle(handle -> handle.execute("CREATE SCHEMA " + name));
    return server;
  }

  /** Only set-up runs MariaDB and MySQL in standard mode; Fresnel gets the server's defaults. */
  private Connection connectForSetup() throws SQLException {
    Properties options = new Properties();
    if (database.isMySqlFamily()) {
      options.setProperty(
          "sessionVariables",
          "sql_mode='ANSI_QUOTES,NO_BACKSLASH_ESCAPES,PIPES_AS_CONCAT,STRICT_ALL_TABLES'");
      options.setProperty("rewriteBatchedStatements", String.valueOf(database == Database.MYSQL));
    }
    return DriverManager.getConnection(url, options);
  }

  /** Which database this is. */
  public Database database() {
    return database;
  }

  /** The JDBC URL, for a test that needs connections of its own. */
  public String url() {
    return url;
  }

  /** A pool of four connections, whose statements are recorded. */
  public DataSource dataSource() {
    return dataSource;
  }

  /** A plain {@link Jdbi} over {@link #dataSource()}. */
  public Jdbi jdbi() {
    return Jdbi.create(dataSource);
  }

  /** Runs a {@link Script}, unrecorded. */
  public Sandbox run(String script) {
    setup.useHandle(
        handle -> {
          for (String sql : Script.statements(script, database)) {
            try (Statement statement = handle.getConnection().createStatement()) {
              statement.execute(sql);
            } catch (SQLException e) {
              throw new IllegalStateException(database + " refused " + sql, e);
            }
          }
        });
    return this;
  }

  /** Inserts rows that have a value for each column, unrecorded. */
  public Sandbox insert(String table, List<? extends List<?>> rows) {
    String marks = String.join(", ", Collections.nCopies(rows.get(0).size(), "?"));
    setup.useTransaction(
        handle -> {
          PreparedBatch batch =
              handle.prepareBatch("INSERT INTO " + table + " VALUES (" + marks + ")");
          for (List<?> row : rows) {
            for (int i = 0; i < row.size(); i++) {
              Object value = row.get(i);
              batch.bind(i, (position, statement, context) -> statement.setObject(position, value));
            }
            batch.add();
          }
          batch.execute();
        });
    return this;
  }

  /** The rows of plain SQL, each as its values joined by {@code |}, unrecorded. */
  public List<String> select(String sql) {
    return setup.withHandle(
        handle -> handle.createQuery(sql).map((row, context) -> text(row)).list());
  }

  /** The database's plan for a recorded statement, with the same bound values. */
  public String explain(String prefix, Executed statement)
      throws SQLException, ReflectiveOperationException {
    try (Connection connection = pool.getConnection();
        PreparedStatement explain = connection.prepareStatement(prefix + " " + statement.sql())) {
      statement.bindAgain(explain);
      List<String> lines = new ArrayList<>();
      try (ResultSet rows = explain.executeQuery()) {
        while (rows.next()) {
          lines.add(text(rows));
        }
      }
      return String.join("\n", lines);
    }
  }

  private static String text(ResultSet row) throws SQLException {
    List<String> values = new ArrayList<>();
    for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
      values.add(row.getString(i));
    }
    return String.join("|", values);
  }

  /** The statements that {@link #dataSource()} has run since the last call. */
  public List<Executed> drainStatements() {
    return recorder.drain();
  }

  /** How many connections are taken from the pool now. */
  public int openConnections() {
    return pool.isRunning() ? pool.getHikariPoolMXBean().getActiveConnections() : 0;
  }

  @Override
  public void close() {
    pool.close();
    switch (database) {
      case H2 -> run("SHUTDOWN");
      case SQLITE -> file.delete();
      case POSTGRES -> run("DROP SCHEMA " + name + " CASCADE");
      case MARIADB, MYSQL -> run("DROP SCHEMA " + name);
    }
  }
}
