package dev.fresnel.internal.dialect.mariadb;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.KeyComparison;
import dev.fresnel.internal.dialect.StorableValueCheck;
import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Compares keys on MariaDB and MySQL. Left alone, they would take "7a" for 7, and refuse to compare
 * columns of different collations.
 */
final class MariaDbKeyComparison extends KeyComparison {
  /** The server can index a derived table's VARCHAR only if it is short, so lengths are tight. */
  private static final int LENGTH_STEP = 64;

  private static final int LONGEST_VARCHAR = 2048;

  private final Dialect dialect;

  MariaDbKeyComparison(Dialect dialect) {
    this.dialect = dialect;
  }

  /** The limit makes the server store the rows once, so that it can index them. */
  @Override
  public Sql table(List<SqlType> types, List<List<Object>> rows) {
    StorableValueCheck.check(rows);
    List<List<Object>> cells =
        rows.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(i -> cell(types.get(i), row.get(i)))
                        .toList())
            .toList();
    StringJoiner declared = new StringJoiner(", ");
    List<Sql> values = new ArrayList<>();
    List<Sql> conditions = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      SqlType type = types.get(i);
      Sql name = Sql.of("j.c" + i);
      Sql value = name;
      declared.add("c" + i + " " + declaredType(type, cells, i) + " PATH '$[" + i + "]'");
      if (dialect.values().toDriver(type, rows.get(0).get(i)) instanceof byte[]) {
        value = Sql.format("UNHEX({})", name);
      } else if (!type.column().collation().isEmpty()) {
        value = collated(name, type.column());
        if (!type.column().collation().startsWith("utf8mb4_")) {
          // A character that the column's set lacks becomes a question mark, which must not match.
          conditions.add(
              Sql.format(
                  "CAST(CONVERT({} USING utf8mb4) AS BINARY) = CAST({} AS BINARY)", value, name));
        }
      }
      values.add(Sql.format("{} AS c" + i, value));
    }
    return Sql.format(
        "SELECT {} FROM JSON_TABLE({}, '$[*]' COLUMNS ({})) j WHERE {} LIMIT " + Integer.MAX_VALUE,
        Sql.join(", ", values),
        dialect.value(SqlType.of(StorageType.TEXT), JsonWriter.text(cells)),
        Sql.of(declared.toString()),
        Sql.and(conditions));
  }

  private Object cell(SqlType type, Object stored) {
    Object value = dialect.values().toDriver(type, stored);
    if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    // MySQL would read a long JSON number as a double.
    return value instanceof BigDecimal number ? number.toPlainString() : value;
  }

  private static String declaredType(SqlType type, List<List<Object>> cells, int column) {
    return switch (type.kind()) {
      case BOOLEAN, INT, LONG -> "BIGINT";
      case BIG_INTEGER, DECIMAL -> "DECIMAL(65, " + (type.column().integral() ? 0 : 30) + ")";
      case FLOAT, DOUBLE -> "DOUBLE";
      default -> {
        int longest =
            cells.stream().mapToInt(row -> row.get(column).toString().length()).max().orElse(0);
        yield (longest >= LONGEST_VARCHAR
                ? "LONGTEXT"
                : "VARCHAR(" + (longest / LENGTH_STEP + 1) * LENGTH_STEP + ")")
            + " CHARACTER SET utf8mb4";
      }
    };
  }

  @Override
  public Sql sortableBytes(SqlExpression value) {
    return Sql.format("CAST({} AS BINARY)", value.sql());
  }

  /** The other binary collations ignore trailing spaces. */
  @Override
  protected boolean hasExactCollation(ColumnDefinition column) {
    return column.collation().endsWith("_nopad_bin") || column.collation().endsWith("_0900_bin");
  }

  @Override
  protected Sql equalText(SqlExpression column, Sql text) {
    return Sql.equal(column.sql(), collated(text, column.type().column()));
  }

  private Sql collated(Sql text, ColumnDefinition column) {
    String collation = column.collation();
    return collation.indexOf('_') < 0
        ? text
        : Sql.format(
            "(CONVERT({} USING {}) COLLATE {})",
            text,
            Sql.of(dialect.quote(collation.substring(0, collation.indexOf('_')))),
            Sql.of(dialect.quote(collation)));
  }

  @Override
  protected Sql text(SqlExpression value) {
    return Sql.format("CONVERT({} USING utf8mb4)", value.sql());
  }

  @Override
  protected Sql textOfUuidBytes(Sql bytes) {
    return Sql.format(
        "LOWER(INSERT(INSERT(INSERT(INSERT(HEX({}), 21, 0, '-'), 17, 0, '-'), 13, 0, '-'), 9, 0, '-'))",
        bytes);
  }

  @Override
  protected Sql uuidBytes(Sql text) {
    return ifMatches(text, UUID_TEXT, Sql.format("UNHEX(REPLACE({}, '-', ''))", text));
  }

  @Override
  protected Sql number(Sql text, ColumnDefinition column) {
    return ifMatches(text, WHOLE_NUMBER, Sql.format("CAST({} AS DECIMAL(38))", text));
  }
}
