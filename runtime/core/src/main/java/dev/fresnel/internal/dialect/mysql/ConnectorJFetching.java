package dev.fresnel.internal.dialect.mysql;

import dev.fresnel.internal.dialect.ResultFetching;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fetches results through Connector/J. Its {@code setMaxRows} sends a statement of its own before
 * the query, so the limit is written into the query instead.
 */
public final class ConnectorJFetching extends ResultFetching {
  private static final Pattern QUERY = Pattern.compile("\\(*SELECT ");

  private final boolean mariaDb;

  /** Takes whether the server is MariaDB, which sets a variable for one statement differently. */
  public ConnectorJFetching(boolean mariaDb) {
    this.mariaDb = mariaDb;
  }

  @Override
  public @Nullable String withRowLimit(String sql, long rows) {
    if (!QUERY.matcher(sql).lookingAt()) {
      return null;
    }
    String setting = "sql_select_limit=" + rows;
    return mariaDb
        ? "SET STATEMENT " + setting + " FOR " + sql
        : OptimizerHints.withSetting(sql, setting);
  }

  /**
   * This value makes the driver read one row at a time. With any other it reads the whole result.
   */
  @Override
  public int fetchSize(int rows) {
    return Integer.MIN_VALUE;
  }
}
