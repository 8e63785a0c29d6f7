package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.dialect.ResultFetching;
import dev.fresnel.internal.sql.RecursiveQuery;
import org.jspecify.annotations.Nullable;

/** Fetches results through MariaDB's own driver. */
public final class MariaDbFetching extends ResultFetching {

  /**
   * The driver sends {@code setMaxRows} as a SET STATEMENT, which the server ignores if the query
   * has its own, as a recursive one does.
   */
  @Override
  public @Nullable String withRowLimit(String sql, long rows) {
    return RecursiveQuery.occursIn(sql) && sql.startsWith("SELECT ")
        ? MariaDbDialect.SET_STATEMENT + "sql_select_limit=" + rows + " FOR " + sql
        : null;
  }
}
