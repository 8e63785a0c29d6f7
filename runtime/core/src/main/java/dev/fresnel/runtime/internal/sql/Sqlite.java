package dev.fresnel.runtime.internal.sql;

import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.json.JsonWriter;
import dev.fresnel.runtime.internal.value.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SQLite, which has no types for times or decimals: comparisons bring them to one form first. */
final class Sqlite extends Dialect {
  private static final int LONGEST_LIST = 50;
  private static final Pattern DECLARED =
      Pattern.compile(
          "([^(]*)(?:\\(\\s*(\\d{1,9})\\s*(?:,\\s*(\\d{1,9})\\s*)?\\))?.*", Pattern.DOTALL);

  /** Epoch milliseconds, or ISO text in any spelling, as the text that {@link Values} binds. */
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

  /** An INTEGER PRIMARY KEY is the row id: never NULL, and filled by the database. */
  private static final String COLUMNS =
      "SELECT name, type, \"notnull\" OR pk, dflt_value IS NOT NULL OR hidden OR (upper(type) ="
          + " 'INTEGER' AND pk AND max(pk) OVER () = 1) FROM pragma_table_xinfo(?, ?) ORDER BY cid";

  Sqlite() {
    super(new Driver());
  }

  /** The driver's metadata does not see attached databases. */
  @Override
  @Nullable StoredTable describe(Connection connection, TableName table) throws SQLException {
    List<StoredColumn> columns = new ArrayList<>();
    String owner = table.schema().isEmpty() ? "" : quote(table.schema()) + ".";
    Connection own = connection.getMetaData().getConnection();
    try (PreparedStatement pragma = own.prepareStatement(COLUMNS)) {
      pragma.setString(1, table.name());
      pragma.setString(2, table.schema().isEmpty() ? null : table.schema());
      try (ResultSet rows = pragma.executeQuery()) {
        while (rows.next()) {
          columns.add(column(rows));
        }
      }
    } catch (SQLException e) {
      if (!String.valueOf(e.getMessage()).contains("unknown database")) {
        throw e;
      }
    }
    return columns.isEmpty() ? null : new StoredTable(owner + quote(table.name()), columns);
  }

  private StoredColumn column(ResultSet row) throws SQLException {
    Matcher declared = DECLARED.matcher(row.getString(2).toLowerCase(Locale.ROOT));
    String type = declared.matches() ? declared.group(1).strip() : "";
    int size = declared.group(2) == null ? 0 : Integer.parseInt(declared.group(2));
    int scale = declared.group(3) == null ? 0 : Integer.parseInt(declared.group(3));
    return new StoredColumn(
        row.getString(1),
        quote(row.getString(1)),
        type,
        affinity(type),
        size,
        scale,
        !row.getBoolean(3),
        row.getBoolean(4),
        "");
  }

  private static int affinity(String type) {
    if (type.contains("int")) return Types.BIGINT;
    if (type.contains("char") || type.contains("text") || type.contains("clob"))
      return Types.VARCHAR;
    if (type.contains("blob") || type.contains("binary") || type.equals("bytea")) return Types.BLOB;
    if (type.contains("real") || type.contains("floa") || type.contains("doub"))
      return Types.DOUBLE;
    return type.equals("numeric") || type.equals("decimal") ? Types.NUMERIC : Types.NULL;
  }

  @Override
  public boolean holds(StoredColumn column, Kind kind) {
    return super.holds(column, kind)
        || switch (kind) {
          case DATE, TIME, DATE_TIME, INSTANT -> column.textual() || column.integral();
          case BIG_INTEGER, DECIMAL -> column.textual();
          case BOOLEAN -> column.integral();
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

  /** A column of numbers would hold Infinity for such a value. */
  @Override
  public Sql value(SqlType type, @Nullable Object stored) {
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

  /** Fractions are doubles here, and a cursor must hold that double, not its rounded reading. */
  @Override
  public Expr sortable(Expr value) {
    return value.kind() == Kind.DECIMAL || value.kind() == Kind.FLOAT
        ? new Expr(value.sql(), SqlType.of(Kind.DOUBLE), value.nullable())
        : value;
  }

  @Override
  public Sql in(List<Expr> subject, List<List<Object>> tuples) {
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
        row(Expr.sql(subject)),
        Sql.join(", ", parts),
        text(json));
  }

  @Override
  public Sql identical(Expr subject, Object stored) {
    return super.identical(subject.as(Sql.format("{} COLLATE BINARY", subject.sql())), stored);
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

  /**
   * A transaction that has read cannot wait for the write lock, and fails at once if another holds
   * it. The driver has begun a deferred one, so that is exchanged for one that takes the lock
   * first.
   */
  @Override
  void beginWriting(Connection connection) throws SQLException {
    try (java.sql.Statement statement =
        connection.getMetaData().getConnection().createStatement()) {
      statement.execute("COMMIT");
      try {
        statement.execute("BEGIN IMMEDIATE");
      } catch (SQLException busy) {
        statement.execute("BEGIN");
        throw busy;
      }
    }
  }

  /** The transaction holds the whole database already. */
  @Override
  public String forUpdate() {
    return "";
  }

  /** The driver gives no SQLSTATE, and the extended result code only by name, in the message. */
  @Override
  @Nullable Rejection rejection(SQLException e) {
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("[SQLITE_BUSY") || message.startsWith("[SQLITE_LOCKED")) {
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

  @Override
  int snapshotIsolation() {
    return Connection.TRANSACTION_SERIALIZABLE;
  }

  @Override
  boolean refusedValue(SQLException e) {
    return String.valueOf(e.getMessage()).contains("pattern too complex");
  }

  private static final class Driver extends Values {
    /** The digits that survive a double. */
    private static final MathContext SURE_DIGITS = new MathContext(15);

    /** The driver would cut a larger number short. */
    @Override
    public @Nullable Object read(ResultSet row, int at, SqlType type) throws SQLException {
      return type.kind() == Kind.INT
          ? convert(
              super.read(row, at, type.withKind(Kind.LONG)), wide -> Math.toIntExact((Long) wide))
          : super.read(row, at, type);
    }

    @Override
    Object toDriver(SqlType type, Object value) {
      if (type.kind() == Kind.FLOAT) {
        return Double.parseDouble(value.toString());
      }
      Object plain = super.toDriver(type, value);
      return plain instanceof BigDecimal exact ? exact.toPlainString() : plain;
    }

    /** Restores the decimal places that the column declares. */
    @Override
    @Nullable BigDecimal decimal(ResultSet row, int at, SqlType type) throws SQLException {
      Object cell = row.getObject(at);
      if (cell == null) {
        return null;
      }
      BigDecimal value =
          cell instanceof Double near
              ? BigDecimal.valueOf(near).round(SURE_DIGITS).stripTrailingZeros()
              : new BigDecimal(cell.toString());
      int scale = type.column().scale();
      return scale > 0
          ? value.setScale(scale, RoundingMode.HALF_UP)
          : value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    }

    @Override
    @Nullable Object temporal(ResultSet row, int at, SqlType type) throws SQLException {
      return convert(
          row.getObject(at),
          cell ->
              cell instanceof Number millis
                  ? temporal(
                      LocalDateTime.ofInstant(
                          Instant.ofEpochMilli(millis.longValue()), ZoneOffset.UTC),
                      type.kind())
                  : temporal(cell.toString(), type.kind()));
    }
  }
}
