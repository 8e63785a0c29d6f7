package dev.fresnel.internal.sql;

import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.json.JsonWriter;
import dev.fresnel.internal.value.Kind;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dialect of SQLite. It has no types for times or decimals, so comparisons first convert them
 * to one form.
 */
final class Sqlite extends Dialect {
  private static final int LONGEST_LIST = 50;

  /**
   * Converts epoch milliseconds, or ISO text in any spelling, to the text that {@link Values}
   * binds.
   */
  private static final String MOMENT =
      "CASE typeof({}) WHEN 'integer' THEN rtrim(rtrim(strftime('FORMAT%H:%M:%f', {} / 1000.0,"
          + " 'unixepoch'), '0'), '.') ELSE WHOLE({}) || CASE substr({}, DOT, 1) WHEN '.' THEN"
          + " rtrim(rtrim(substr(printf('%.9f', substr({}, DOT)), 2), '0'), '.') ELSE '' END END";

  private static final String DATE_TIME =
      MOMENT.replace("FORMAT", "%Y-%m-%d ").replace("WHOLE", "datetime").replace("DOT", "20");
  private static final String TIME =
      MOMENT.replace("FORMAT", "").replace("WHOLE", "time").replace("DOT", "9");
  private static final String DATE =
      "CASE typeof({}) WHEN 'integer' THEN date({} / 1000.0, 'unixepoch') ELSE date({}) END";

  Sqlite() {
    super(new SqliteValues(), new SqliteTransactions());
  }

  @Override
  @Nullable StoredTable describe(Connection connection, TableName table) throws SQLException {
    return new SqliteCatalogue(this).describe(connection, table);
  }

  @Override
  public boolean holds(StoredColumn column, Kind kind) {
    return super.holds(column, kind)
        || switch (kind) {
          case DATE, TIME, DATE_TIME, INSTANT -> column.textual() || column.integral();
          case BIG_INTEGER, DECIMAL -> column.textual();
          default -> false;
        };
  }

  @Override
  public Expr comparable(Expr column) {
    return switch (column.kind()) {
      case DATE -> column.as(Sql.fill(DATE, column.sql()));
      case TIME -> column.as(Sql.fill(TIME, column.sql()));
      case DATE_TIME, INSTANT -> column.as(Sql.fill(DATE_TIME, column.sql()));
      case BIG_INTEGER, DECIMAL ->
          column.type().column().numeric() ? column : column.as(numeric(column.sql()));
      default -> column;
    };
  }

  /**
   * Refuses a number that is too large for a double, which a numeric column would store as
   * Infinity.
   */
  @Override
  public BoundValue value(SqlType type, @Nullable Object stored) {
    if (stored instanceof Number number
        && !type.column().textual()
        && Double.isInfinite(number.doubleValue())) {
      throw Faults.badInput("The database cannot take one of the values");
    }
    return super.value(type, stored);
  }

  @Override
  public Sql operand(SqlType type, Object stored) {
    Sql value = value(type, stored);
    return type.kind() == Kind.DECIMAL || type.kind() == Kind.BIG_INTEGER ? numeric(value) : value;
  }

  private static Sql numeric(Sql value) {
    return Sql.format("CAST({} AS NUMERIC)", value);
  }

  /**
   * Decimals are stored as doubles, and a cursor must hold that double and not the rounded value.
   */
  @Override
  public Expr sortable(Expr value) {
    return switch (value.kind()) {
      case DECIMAL, FLOAT -> new Expr(value.sql(), SqlType.of(Kind.DOUBLE), value.nullable());
      case BOOLEAN -> value.readAs(Kind.FLAG);
      default -> value;
    };
  }

  @Override
  Sql in(List<Expr> subject, List<List<Object>> tuples) {
    if (tuples.size() <= LONGEST_LIST) {
      return super.in(subject, tuples);
    }
    Storable.check(tuples);
    List<Sql> parts = new ArrayList<>();
    for (int i = 0; i < subject.size(); i++) {
      SqlType type = subject.get(i).type();
      Sql part = Sql.of("value ->> " + i);
      boolean bytes = values().toDriver(type, tuples.get(0).get(i)) instanceof byte[];
      parts.add(
          bytes ? Sql.format("unhex({})", part) : type.kind().numeric() ? numeric(part) : part);
    }
    String json =
        JsonWriter.text(
            tuples.stream()
                .map(
                    tuple ->
                        IntStream.range(0, tuple.size())
                            .mapToObj(i -> values().toDriver(subject.get(i).type(), tuple.get(i)))
                            .map(
                                item ->
                                    item instanceof byte[] bytes
                                        ? HexFormat.of().formatHex(bytes)
                                        : item)
                            .toList())
                .toList());
    return Sql.format(
        "{} IN (SELECT {} FROM json_each({}))",
        Sql.row(Expr.sql(subject)),
        Sql.join(", ", parts),
        text(json));
  }

  @Override
  Sql sameText(Expr subject, Sql text) {
    return Sql.format("{} COLLATE BINARY = {}", subject.sql(), text);
  }

  /**
   * LIKE ignores the case of ASCII letters whatever the collation, and GLOB never does. A value
   * equals both its upper and its lower case only under NOCASE, or when it has no such letters.
   */
  @Override
  public Sql like(Expr subject, TextPattern pattern, boolean ignoreCase) {
    Sql glob = Sql.format("{} GLOB {}", subject.sql(), text(pattern.toGlob(ignoreCase)));
    return ignoreCase
        ? glob
        : Sql.format(
            "({} AND ({} OR {}))",
            super.like(subject, pattern, false),
            glob,
            Sql.fill("({} = upper({}) AND {} = lower({}))", subject.sql()));
  }

  @Override
  Sql locate(Sql separator, Sql key, Sql list) {
    return Sql.format("instr({}, {} || {} || {})", list, separator, key, separator);
  }

  @Override
  public Sql extreme(boolean greatest, List<Sql> parts) {
    return Sql.format(greatest ? "max({})" : "min({})", Sql.join(", ", parts));
  }

  /** No clause is needed, since the transaction already locks the whole database. */
  @Override
  public String forUpdate() {
    return "";
  }

  /** The driver gives no SQLSTATE, and the extended result code only by name, in the message. */
  @Override
  @Nullable Rejection rejection(SQLException e) {
    String message = String.valueOf(e.getMessage());
    if (metLock(e)) {
      return Rejection.CONTENTION;
    }
    if (message.startsWith("[SQLITE_CONSTRAINT_UNIQUE")
        || message.startsWith("[SQLITE_CONSTRAINT_PRIMARYKEY")) {
      return Rejection.DUPLICATE;
    }
    return message.contains("FOREIGN KEY constraint")
        ? Rejection.FOREIGN_KEY
        : message.matches("(?s)\\[SQLITE_CONSTRAINT_(CHECK|NOTNULL|DATATYPE).*")
            ? Rejection.VALUE
            : null;
  }

  static boolean metLock(SQLException e) {
    String message = String.valueOf(e.getMessage());
    return message.startsWith("[SQLITE_BUSY") || message.startsWith("[SQLITE_LOCKED");
  }

  @Override
  boolean refusedValue(SQLException e) {
    return String.valueOf(e.getMessage()).contains("pattern too complex");
  }
}
