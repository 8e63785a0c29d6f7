package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.h2.H2Dialect;
import dev.fresnel.internal.dialect.mariadb.MariaDbDialect;
import dev.fresnel.internal.dialect.postgres.PostgresDialect;
import dev.fresnel.internal.dialect.sqlite.SqliteDialect;
import dev.fresnel.internal.error.DataMismatchException;

/** Chooses the dialect of a database. A new dialect is added here. */
public final class DialectFactory {
  private DialectFactory() {}

  /** Returns the dialect for the product name that a JDBC driver reports. */
  public static Dialect forProduct(String product) {
    return switch (product) {
      case "PostgreSQL" -> new PostgresDialect();
      case "MariaDB", "MySQL" -> new MariaDbDialect(product.equals("MariaDB"));
      case "H2" -> new H2Dialect();
      case "SQLite" -> new SqliteDialect();
      default ->
          throw new DataMismatchException(
              "Fresnel does not support the database "
                  + product
                  + "; it supports PostgreSQL, MariaDB, MySQL, H2 and SQLite");
    };
  }
}
