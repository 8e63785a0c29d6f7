package dev.fresnel.conformance.harness;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConnection;

/** Runs a recorded statement again, and asks the database how many rows it has read for it. */
public final class RowsExamined {
  private static final Pattern STEP =
      Pattern.compile("actual rows=([\\d.]+) loops=(\\d+)|Rows Removed by [\\w ]+: (\\d+)");

  /** SQLite counts instructions, of which it needs at least this many for a row that it tests. */
  private static final int INSTRUCTIONS_FOR_A_ROW = 5;

  private RowsExamined() {}

  /** The number of rows. H2 does not count those of derived tables, and cannot be asked. */
  public static long by(Executed statement, Sandbox sandbox) throws Exception {
    return switch (sandbox.database()) {
      case POSTGRES -> inPlan(sandbox.explain("EXPLAIN (ANALYZE, TIMING OFF)", statement));
      case MARIADB, MYSQL -> byHandlerCounters(statement, sandbox);
      case SQLITE -> byInstructions(statement, sandbox);
      case H2 -> throw new IllegalArgumentException("H2 has no such count");
    };
  }

  /** The rows that the scans of a plan have returned or filtered out. */
  private static long inPlan(String plan) {
    double rows = 0;
    long loops = 0;
    for (String line : plan.lines().toList()) {
      Matcher step = STEP.matcher(line);
      if (step.find()) {
        if (step.group(3) == null) {
          loops = line.contains(" Scan ") ? Long.parseLong(step.group(2)) : 0;
        }
        rows += loops * Double.parseDouble(step.group(step.group(3) == null ? 1 : 3));
      }
    }
    return (long) rows;
  }

  private static long byHandlerCounters(Executed statement, Sandbox sandbox) throws Exception {
    try (Connection connection = sandbox.dataSource().getConnection()) {
      long before = handlerReads(connection);
      run(statement, connection);
      return handlerReads(connection) - before;
    }
  }

  /** Rows that an index condition rejects are counted apart. */
  private static long handlerReads(Connection connection) throws SQLException {
    long sum = 0;
    try (Statement status = connection.createStatement();
        ResultSet rows =
            status.executeQuery(
                "SHOW SESSION STATUS WHERE variable_name LIKE 'Handler_read%' OR variable_name = 'Handler_icp_attempts'")) {
      while (rows.next()) {
        sum += rows.getLong(2);
      }
    }
    return sum;
  }

  private static long byInstructions(Executed statement, Sandbox sandbox) throws Exception {
    long[] rows = {0};
    try (Connection connection = sandbox.dataSource().getConnection()) {
      SQLiteConnection sqlite = connection.unwrap(SQLiteConnection.class);
      ProgressHandler.setHandler(
          sqlite,
          INSTRUCTIONS_FOR_A_ROW,
          new ProgressHandler() {
            @Override
            protected int progress() {
              rows[0]++;
              return 0;
            }
          });
      run(statement, connection);
      ProgressHandler.clearHandler(sqlite);
    }
    return rows[0];
  }

  private static void run(Executed statement, Connection connection) throws Exception {
    try (PreparedStatement again = connection.prepareStatement(statement.sql())) {
      statement.bindAgain(again);
      try (ResultSet rows = again.executeQuery()) {
        while (rows.next()) {
          rows.getObject(1);
        }
      }
    }
  }
}
