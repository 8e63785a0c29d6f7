package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.dialect.RecursionSupport;
import dev.fresnel.internal.sql.SqlExpression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recursive queries on MariaDB and MySQL. */
final class MariaDbRecursionSupport extends RecursionSupport {

  /** MariaDB refuses an outer column, and MySQL gives every outer row the result of the first. */
  @Override
  public @Nullable OuterValues pass(List<SqlExpression> values, String alias) {
    return null;
  }
}
