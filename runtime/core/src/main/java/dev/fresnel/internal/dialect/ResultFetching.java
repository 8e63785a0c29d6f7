package dev.fresnel.internal.dialect;

import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * How a driver is told to limit a result, and to fetch it in portions. The default is plain JDBC.
 */
public class ResultFetching {
  /**
   * Returns a query that limits its own rows, or null if the driver is to be given the limit
   * through {@code setMaxRows}.
   */
  public @Nullable String withRowLimit(String sql, long rows) {
    return null;
  }

  /** Returns the argument of {@code setFetchSize} that makes the driver hold at most some rows. */
  public int fetchSize(int rows) {
    return rows;
  }

  /**
   * Stops a statement whose result is being fetched in portions, and will not be read to its end.
   */
  public void abandon(Statement statement) throws SQLException {}
}
