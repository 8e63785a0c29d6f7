package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.dialect.RecursionSupport;
import dev.fresnel.internal.sql.Sql;

/** Recursive queries on PostgreSQL. */
final class PostgresRecursionSupport extends RecursionSupport {

  /**
   * The server cannot estimate how many rows a recursion finds. For a page in key order it would
   * merge them with a scan of the whole table. This form allows only a look-up in the index.
   */
  @Override
  public Sql lookUp(Sql column, Sql found) {
    return Sql.format("{} = ANY(ARRAY[{}])", column, found);
  }
}
