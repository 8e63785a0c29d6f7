package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.sql.Sql;

/** A statement for {@link DatabaseSession#runTogether}, with the reader of the rows it returns. */
public record SqlCommand(Sql sql, RowReader reader) {

  /** A statement that returns no rows. */
  public static SqlCommand update(Sql sql) {
    return new SqlCommand(sql, row -> {});
  }
}
