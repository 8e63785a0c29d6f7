package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.RenderedSql;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jdbi.v3.core.statement.StatementException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one JDBC statement within the rows, bytes and time that its request has left. */
final class StatementExecution implements StatementCustomizer {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");
  private static final int ROWS_BETWEEN_TIME_CHECKS = 1000;

  /** Reads the results of an executed statement. There are several if its text has several. */
  @FunctionalInterface
  interface Results {
    /** Returns the number of rows that were read or changed. */
    int read(PreparedStatement statement) throws SQLException;
  }

  private final RenderedSql sql;
  private final ResultSize extent;
  private final Dialect dialect;
  private final RequestBudget budget;
  private DeadlineWatchdog.@Nullable Watch watch;
  private final long catalogueVersion;
  private boolean limitInText;
  private boolean executed;

  StatementExecution(
      RenderedSql sql,
      ResultSize extent,
      Dialect dialect,
      RequestBudget budget,
      long catalogueVersion) {
    this.sql = sql;
    this.extent = extent;
    this.dialect = dialect;
    this.budget = budget;
    this.catalogueVersion = catalogueVersion;
  }

  int run(Handle handle, Results results) {
    if (sql.parameters().size() > dialect.maxParameters()) {
      throw ClientErrors.overLimit(
          "parameters", dialect.maxParameters(), "The number of values in one statement");
    }
    try (Query query = handle.createQuery(text())) {
      VerbatimStatements.configure(query);
      query.addCustomizer(this);
      return query.execute((statement, context) -> read(statement.get(), results));
    } catch (StatementException e) {
      throw e.getCause() instanceof SQLException reason ? translate(reason) : e;
    } finally {
      stopWatch();
    }
  }

  /**
   * Drivers cache prepared statements by their text. A comment that changes with each migration
   * makes every connection prepare them again, so that none keeps the old types.
   */
  private String text() {
    String limited =
        extent == ResultSize.BOUNDED
            ? null
            : dialect.fetching().withRowLimit(sql.text(), budget.rowLimit() + 1L);
    limitInText = limited != null;
    String text = dialect.withHints(limited == null ? sql.text() : limited);
    return catalogueVersion == 0 ? text : text + "\n/* catalogue " + catalogueVersion + " */";
  }

  /** Whether the database has accepted the statement. */
  boolean wasExecuted() {
    return executed;
  }

  private RuntimeException translate(SQLException e) {
    budget.checkTime();
    if (e.getCause() instanceof OutOfMemoryError) {
      // PostgreSQL's driver has skipped rows that did not fit in the heap.
      return budget.tooLarge();
    }
    if (!executed && dialect.refusedValue(e)) {
      return ClientErrors.badInput("The database cannot take one of the values").withCause(e);
    }
    if (dialect.rejection(e) == SqlErrorKind.FORBIDDEN) {
      LOG.info("The database denied access: {}", e.getMessage());
      return SqlErrorKind.FORBIDDEN.error("").withCause(e);
    }
    return new StatementFailure(sql.text(), e);
  }

  /**
   * Binds the values directly. JDBI would copy its registry of argument factories and search it for
   * every statement, and would show the values to loggers and tracers.
   */
  @Override
  public void beforeBinding(PreparedStatement statement, StatementContext context)
      throws SQLException {
    List<BoundValue> values = sql.parameters();
    for (int i = 0; i < values.size(); i++) {
      values.get(i).binder().bind(statement, i + 1);
    }
  }

  @Override
  public void beforeExecution(PreparedStatement statement, StatementContext context)
      throws SQLException {
    if (extent != ResultSize.BOUNDED && !limitInText) {
      statement.setMaxRows(budget.rowsToFetch());
    }
    if (extent == ResultSize.VAST) {
      statement.setFetchSize(
          dialect.fetching().fetchSize(Math.min(FetchSize.FIRST, budget.rowsToFetch())));
    }
    watch = DeadlineWatchdog.watch(statement, budget);
  }

  private int read(PreparedStatement statement, Results results) throws SQLException {
    executed = true;
    try {
      return results.read(statement);
    } finally {
      stopWatch();
    }
  }

  /** Reads the statement's current result, and returns the number of rows read or changed. */
  int readResult(PreparedStatement statement, RowReader reader) throws SQLException {
    try (ResultSet rows = statement.getResultSet()) {
      if (rows == null) {
        return statement.getUpdateCount();
      }
      return readRows(rows, reader);
    }
  }

  private int readRows(ResultSet rows, RowReader reader) throws SQLException {
    int count = 0;
    int endOfPortion = extent == ResultSize.VAST ? FetchSize.FIRST : 0;
    long widestRow = 0;
    while (rows.next()) {
      budget.spendRow();
      long before = budget.bytesRead();
      reader.read(rows);
      widestRow = Math.max(widestRow, budget.bytesRead() - before);
      if (++count == endOfPortion || count % ROWS_BETWEEN_TIME_CHECKS == 0) {
        // PostgreSQL's driver cannot cancel a statement once its first rows have arrived.
        budget.checkTime();
      }
      if (count == endOfPortion) {
        endOfPortion += resize(rows, widestRow);
      }
    }
    return count;
  }

  private int resize(ResultSet rows, long widestRow) throws SQLException {
    int size = Math.min(FetchSize.next(widestRow), budget.rowsToFetch());
    rows.setFetchSize(size);
    return size;
  }

  private void stopWatch() {
    if (watch != null) {
      watch.close();
      watch = null;
    }
  }
}
