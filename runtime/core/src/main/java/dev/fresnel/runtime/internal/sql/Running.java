package dev.fresnel.runtime.internal.sql;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** One statement under way, held to what its request has left of rows and time. */
final class Running implements Statements.Run {
  private static final int PORTION = 1000;

  private final Budget budget;
  private final Extent extent;
  private final Session.RowReader reader;
  private Watchdog.@Nullable Watch watch;
  private boolean reading;

  Running(Budget budget, Extent extent, Session.RowReader reader) {
    this.budget = budget;
    this.extent = extent;
    this.reader = reader;
  }

  @Override
  public void before(PreparedStatement statement) throws SQLException {
    if (extent != Extent.BOUNDED) {
      statement.setMaxRows(budget.rowsToFetch());
    }
    if (extent == Extent.VAST) {
      statement.setFetchSize(Math.min(PORTION, budget.rowsToFetch()));
    }
    watch = Watchdog.watch(statement, budget);
  }

  @Override
  public int after(PreparedStatement statement) throws SQLException {
    reading = true;
    try (ResultSet rows = statement.getResultSet()) {
      if (rows == null) {
        return statement.getUpdateCount();
      }
      int count = 0;
      while (rows.next()) {
        budget.spendRow();
        reader.read(rows);
        // PostgreSQL's driver cancels nothing once the first portion has come.
        if (++count % PORTION == 0) {
          budget.checkTime();
        }
      }
      return count;
    } finally {
      stopWatch();
    }
  }

  /** Whether the database has taken the statement and its values. */
  boolean reading() {
    return reading;
  }

  void stopWatch() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }
}
