package dev.fresnel.internal.dialect.h2;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.util.List;

/** Compares keys on H2. */
final class H2KeyComparison extends KeyComparison {
  private final H2Dialect dialect;

  H2KeyComparison(H2Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public Sql table(List<SqlType> types, List<List<Object>> rows) {
    return Sql.format(
        "SELECT * FROM (VALUES {}) v({})",
        dialect.constants(types, rows),
        columnNames(types.size()));
  }

  @Override
  public Sql sortableBytes(SqlExpression value) {
    return value.kind() == StorageType.TEXT
        ? Sql.format("STRINGTOUTF8({})", text(value))
        : value.sql();
  }

  @Override
  protected boolean hasExactCollation(ColumnDefinition column) {
    return column.collation().equals("OFF") && !column.typeName().equals(H2Dialect.IGNORES_CASE);
  }

  @Override
  protected boolean sameTextType(ColumnDefinition one, ColumnDefinition other) {
    return one.typeName().equals(other.typeName());
  }

  @Override
  protected Sql text(SqlExpression value) {
    return Sql.format("CAST({} AS VARCHAR)", H2Dialect.unpadded(value));
  }

  @Override
  protected Sql textOfUuidBytes(Sql bytes) {
    return Sql.format(
        "CASE WHEN OCTET_LENGTH({}) = 16 THEN CAST(CAST({} AS UUID) AS VARCHAR) END", bytes, bytes);
  }

  @Override
  protected Sql uuidBytes(Sql text) {
    return Sql.format("CAST({} AS BINARY(16))", uuid(text));
  }
}
