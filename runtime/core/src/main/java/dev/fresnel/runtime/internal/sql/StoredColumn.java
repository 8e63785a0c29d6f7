package dev.fresnel.runtime.internal.sql;

import java.sql.Types;

/**
 * A column as the database's catalogue describes it.
 *
 * @param typeName the database's name for the type, in lower case
 * @param size the most characters or digits; zero where none is known
 * @param scale the decimal places; zero where none is known
 * @param filled whether the database gives it a value when an insert does not
 * @param collation empty where none is known
 */
public record StoredColumn(
    String name,
    String quoted,
    String typeName,
    int jdbcType,
    int size,
    int scale,
    boolean nullable,
    boolean filled,
    String collation) {

  static final StoredColumn COMPUTED =
      new StoredColumn("", "", "", Types.NULL, 0, 0, true, false, "");

  /** Whether nothing is known of the type: an expression, or an untyped column of SQLite. */
  public boolean untyped() {
    return jdbcType == Types.NULL;
  }

  public boolean binary() {
    return jdbcType == Types.BINARY
        || jdbcType == Types.VARBINARY
        || jdbcType == Types.LONGVARBINARY
        || jdbcType == Types.BLOB;
  }

  public boolean textual() {
    return switch (jdbcType) {
      case Types.CHAR,
          Types.VARCHAR,
          Types.LONGVARCHAR,
          Types.NCHAR,
          Types.NVARCHAR,
          Types.LONGNVARCHAR,
          Types.CLOB,
          Types.NCLOB ->
          true;
      default -> false;
    };
  }

  public boolean integral() {
    return switch (jdbcType) {
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> true;
      case Types.NUMERIC, Types.DECIMAL -> scale <= 0;
      default -> false;
    };
  }

  public boolean numeric() {
    return switch (jdbcType) {
      case Types.NUMERIC, Types.DECIMAL, Types.REAL, Types.FLOAT, Types.DOUBLE -> true;
      default -> integral();
    };
  }
}
