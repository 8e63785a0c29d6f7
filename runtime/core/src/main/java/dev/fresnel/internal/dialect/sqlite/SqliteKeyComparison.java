package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.List;

/** Compares keys on SQLite, where the collation of the left column decides. */
final class SqliteKeyComparison extends KeyComparison {
  /** The collation that the catalogue reader gives the columns of a table that names none. */
  static final String BINARY = "binary";

  private final SqliteDialect dialect;

  SqliteKeyComparison(SqliteDialect dialect) {
    this.dialect = dialect;
  }

  /** Any column can hold text, whatever its declared type. */
  @Override
  public SqlExpression asStored(SqlExpression key) {
    return key.kind() == StorageType.TEXT ? key : super.asStored(key);
  }

  /** The limit makes SQLite store the rows once, so that it can index them. */
  @Override
  public Sql table(List<SqlType> types, List<List<Object>> rows) {
    return Sql.format("{} LIMIT -1", dialect.selectFromJson(types, rows));
  }

  @Override
  public Sql sortableBytes(SqlExpression value) {
    return Sql.format("CAST({} AS BLOB)", value.sql());
  }

  @Override
  protected boolean hasExactCollation(ColumnDefinition column) {
    return column.collation().equals(BINARY);
  }

  @Override
  protected boolean sameTextType(ColumnDefinition one, ColumnDefinition other) {
    return true;
  }

  @Override
  protected Sql text(SqlExpression value) {
    return Sql.format("CAST({} AS TEXT)", value.sql());
  }

  @Override
  protected Sql textOfUuidBytes(Sql bytes) {
    return Sql.fill(
        "lower(substr(hex({}), 1, 8) || '-' || substr(hex({}), 9, 4) || '-' || substr(hex({}), 13, 4)"
            + " || '-' || substr(hex({}), 17, 4) || '-' || substr(hex({}), 21))",
        bytes);
  }

  @Override
  protected Sql uuidBytes(Sql text) {
    return Sql.fill(
        "CASE WHEN {} LIKE '________-____-____-____-____________' THEN unhex({}, '-') END", text);
  }

  /** SQLite has no regular expressions, but a number's usual spelling survives a conversion. */
  @Override
  protected Sql number(Sql text, ColumnDefinition column) {
    return Sql.fill(
        "CASE WHEN CAST(CAST({} AS INTEGER) AS TEXT) = {} THEN CAST({} AS INTEGER) END", text);
  }
}
