package dev.fresnel.internal.dialect;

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
}
